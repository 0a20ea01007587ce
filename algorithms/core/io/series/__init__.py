"""Files of daily positions, and the lists that go with them."""
