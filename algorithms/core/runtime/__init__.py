"""Progress, messages, limits and threads."""
