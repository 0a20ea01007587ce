"""What each method shows in its report: a file for each algorithm id, which `findings.py` looks up."""
