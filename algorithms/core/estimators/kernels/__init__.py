"""What the methods with dense matrices share: kriging for the collocations, a ridge for the others."""
