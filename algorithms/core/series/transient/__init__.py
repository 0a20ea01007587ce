"""Motion that comes and goes: from daily positions to rates, events and a field for any date."""
