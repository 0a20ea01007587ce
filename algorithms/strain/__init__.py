"""One Processing algorithm for each strain-rate estimator."""
