"""From daily positions to station velocities. Times are Modified Julian Days, lengths mm."""
