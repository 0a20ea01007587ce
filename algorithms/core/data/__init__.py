"""What is observed and what is mapped: stations, positions, units and quantities."""
