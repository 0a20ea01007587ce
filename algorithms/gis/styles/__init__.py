"""How the plugin's layers look."""
