"""StrainTool's input. Its ninth column is the time span."""

from .layout import Layout

LAYOUT = Layout("name lon lat ve vn se sn corr", "StrainTool", range(8, 10))
LOOKALIKES = (Layout(LAYOUT.order, widths=range(10, 100)), Layout("name lon lat ve vn vu se sn su"))
