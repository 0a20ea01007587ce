"""Working from the stations around a place: neighbours, triangles and local fits."""
