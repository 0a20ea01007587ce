"""Networks too large or too wide for one fit: overlapping tiles, blended into one field."""
