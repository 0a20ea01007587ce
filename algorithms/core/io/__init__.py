"""From bytes to data: tables, velocity formats and series files."""
