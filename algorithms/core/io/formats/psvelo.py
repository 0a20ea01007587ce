"""GMT's psvelo (velo -Se). Whatever follows the name is a remark."""

from .layout import Layout

LAYOUT = Layout("lon lat ve vn se sn corr name", "GMT psvelo")
# Tables from papers look like it, and are not.
LOOKALIKES = (
    Layout("lon lat ve se vn sn corr name"),
    Layout("lon lat ve vn vu se sn name"),
    Layout("lon lat - ve vn se sn name"),
)
