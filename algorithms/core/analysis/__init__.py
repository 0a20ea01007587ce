"""What is made of a finished map: profiles, strain on faults, and moment rates."""
