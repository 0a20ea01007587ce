"""Life cycle of the plugin: provider, translator, menu and bundled models."""
