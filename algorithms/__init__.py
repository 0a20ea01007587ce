"""Processing algorithms and the science behind them."""
