"""A print layout of a field, fit for a journal. Lengths are in mm on the page."""
