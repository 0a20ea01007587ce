"""Which method suits a network: errors at held-out stations, roughness, and how far the maps differ."""
