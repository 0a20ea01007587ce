"""What a column's name says: its role, how surely, and its unit.

A name must match as a whole, so `ve_fit`, `res_e` and `in_ve` mean nothing here.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from .unit_names import Unit, folded, split_unit


class Rank(IntEnum):
    SURE = 0
    QUALIFIED = 1  # with a frame or a datum: Ve_ITRF14
    VAGUE = 2  # could be something else: x, east, id


class Meaning(NamedTuple):
    role: str | None = None
    rank: Rank = Rank.SURE
    unit: Unit | None = None
    reverse: bool = False  # counted to the west or the south


_EAST = "e|east|easting|eastwards?|eastern|ew|we|eastwest|este|est|leste|ost|dogu|восток|東西|東|东西|东"
_NORTH = "n|north|northing|northwards?|northern|ns|northsouth|norte|nord|kuzey|север|南北|北"
_UP = "u|up|upwards?|uplift|ud|vert|vertical|verticale|vertikal|上下|鉛直|垂直|垂|高程"
_WAY = "(?:向|方向|成分|分量|comp|component)?"
_RATE = (
    "v|vel|velo|veloc|velocity|velocities|rates?|speed|trend|slope|motion|movement|displacementrate|"
    "velocidad|velocidade|velocita|vitesse|geschwindigkeit|hiz|hizi|скорость|速度|速率|変位速度|変動速度"
)
_OFFSET = "(?:coseismic)?(?:offsets?|disp|displ|displacements?)|delta|δ|変位量?|位移"
_SIGMA = (
    "1?(?:sigma|σ)??(?:s|sd|std|stdev|stddev|stderr|sig|sigma|σ|err|errors?|errore?|erro|erreur|fehler|"
    "unc|uncert|uncertaint(?:y|ies)|sigmas|precision|accuracy|(?:standard|std|st)(?:deviation|dev|error|err)|"
    "±|誤差|標準偏差|误差|中误差|标准差|不确定度)"
)
_CORRELATION = "corr|cor|correl|correlation|correlacion|korrelation|rho|ρ|相関|相関係数|相关系数"
_CORRELATION += "|corr(?:elation)?coef(?:f|ficient)?"
_PAIR = "en|ne|vevn|vnve|eastnorth|northeast"
_DEGREES = "(?:dd|deg|degs|degree|degrees|decimaldegrees|decdeg|grad|grados|度)?"
_LON = (
    "lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|boylam|долгота|経度|经度|東経|东经|λ"
)
_LAT = "lat|latitude|latitud|latitudine|breite|breitengrad|enlem|широта|緯度|纬度|北緯|北纬|φ"
_SITE = "site|station|sta|stat|stn|gps|gnss|marker|monument|benchmark|point"
_NAME = (
    f"name|stnm|(?:gps|gnss)?(?:{_SITE})s?(?:name|id|code)?|dot|4char(?:id)?|nom|nombre|nome|estacion|estacao|sitio|"
    "stazione|sito|istasyon|станция|пункт|名称|名前|点名|局名|観測点名?|観測局名?|站名|站点(?:名称?)?|测站名?|台站名?"
)
_FRAME = re.compile(
    r"(?:itrf|itr|igs|igb|etrf|etrs|nam|na|nad|wgs|gda|jgd|cgcs|sirgas)\d+|itrf|eurasia|eura|eur|eu|noam|"
    r"observed|obs|gps|gnss|ecef|geocentric"
)
# Words that leave a name's meaning as it is.
_PADDING = re.compile(
    r"(?<![^\W_])(?:the|of|in|on|for|to|towards?|along|and|between|its|local|topocentric|geodetic|geographic|"
    r"horizontal|horiz|linear|secular|annual|mean|average|estimated?|measured|formal|interseismic|surface|ice|"
    r"flow|ground|components?|direction|values?|site|station|decimal|dec|degrees?|deg|positive|one|1|"
    r"is|fixed|stable|plate|wrt|relative|with|respect|reference|frame)(?![^\W_])"
)
_FLAT = "(?:h|hz|hor|horiz|horizontal|2d|水平)?"
_SPEED = f"(?!slope|trend){_FLAT}(?:{_RATE}){_FLAT}(?:mag|magnitude)?|(?:mag|magnitude)(?:{_RATE})"
_BEARING = "azimuth|azimut|azim|azi|az|bearing|heading|direction|dir|richtung|方位角?|方向"
_ANGLE = "(?:deg|degs|degrees?|rad|radians?|gons?|度)?"
_FROM_NORTH = "(?:clockwise|cw|e|east)?(?:(?:from|of)?(?:true|grid)?(?:north|n))?(?:clockwise|cw)?"
_AZIMUTH = f"(?:{_RATE})?(?:{_BEARING})(?:of)?(?:{_RATE}|flow)?"


def _any_order(*parts: str) -> str:
    return "|".join("".join(f"(?:{part})" for part in order) for order in permutations(parts))


def _component(velocity: str, sigma: str, direction: str) -> list[tuple[str, Rank, str]]:
    way = f"(?:{direction}){_WAY}"
    return [
        (velocity, Rank.SURE, _any_order(_RATE, way) + f"|d(?:{direction})dt"),
        (sigma, Rank.SURE, f"(?:{_any_order(_SIGMA, way)}|{_any_order(_SIGMA, _RATE, way)})(?:1sigma|1σ)?"),
        (sigma, Rank.QUALIFIED, f"[deδ]v(?:{direction})|s(?:{direction})d|(?:{direction})(?:{_RATE})se"),
    ]


_PATTERNS = [
    (role, rank, re.compile(pattern))
    for role, rank, pattern in [
        (
            "lon",
            Rank.SURE,
            f"(?:{_SITE}|ref)?e?(?:{_LON}){_DEGREES}(?:e|east|(?P<reverse>w|west))?{_DEGREES}",
        ),
        (
            "lat",
            Rank.SURE,
            f"(?:{_SITE}|ref)?n?(?:{_LAT}){_DEGREES}(?:n|north|(?P<reverse>s|south))?{_DEGREES}",
        ),
        ("name", Rank.SURE, _NAME),
        ("name", Rank.VAGUE, "id|code|codigo|label|mark|prism|target|点号|局番号|観測点番号"),
        ("vn", Rank.VAGUE, "ns"),  # north-south, before it is taken for the sigma of north
        *_component("ve", "se", _EAST),
        *_component("vn", "sn", _NORTH),
        *_component("vu", "su", _UP),
        *_component("vx", "sx", "x"),
        *_component("vy", "sy", "y"),
        *_component("vz", "sz", "z"),
        ("se", Rank.QUALIFIED, "vese"),
        ("sn", Rank.QUALIFIED, "vnse"),
        ("corr", Rank.SURE, f"{_CORRELATION}|{_any_order(_CORRELATION, _PAIR)}|[rc](?:{_PAIR})"),
        ("rxy", Rank.SURE, f"(?:{_CORRELATION}|r|c)(?:xy|vxvy)"),
        ("rxz", Rank.SURE, f"(?:{_CORRELATION}|r|c)(?:xz|vxvz)"),
        ("ryz", Rank.SURE, f"(?:{_CORRELATION}|r|c)(?:yz|zy|vyvz)"),
        *[
            (role, Rank.VAGUE, f"(?:d|{_OFFSET})?(?:{way}){_WAY}|(?:{way}){_WAY}(?:{_OFFSET})")
            for role, way in (("ve", _EAST), ("vn", _NORTH), ("vu", _UP))
        ],
        ("sigma", Rank.VAGUE, rf"(?:{_SIGMA})\d?{_ANGLE}"),
        ("speed", Rank.SURE, _SPEED),
        ("speed", Rank.VAGUE, "magnitude"),
        ("s_speed", Rank.SURE, _any_order(_SIGMA, _SPEED)),
        ("azimuth", Rank.SURE, f"(?:flow)?{_AZIMUTH}{_ANGLE}{_FROM_NORTH}{_ANGLE}"),
        ("s_azimuth", Rank.SURE, f"(?:{_any_order(_SIGMA, _AZIMUTH)}){_ANGLE}"),
        *[(axis, Rank.SURE, f"(?:ref|sta|pos|point)?{axis}(?:coord)?{_DEGREES}") for axis in "xyz"],
    ]
]


@lru_cache(maxsize=5000)
def meaning(name: str) -> Meaning:
    """Beside a station's roles there are x, y, z with vx, sx, rxy..., speed, azimuth and a bare sigma."""
    plain, unit = split_unit(re.sub(r"\+/?-", "±", folded(name[:100])).replace("(optional)", ""))
    is_rate = bool(unit and unit.time)
    unpadded = _PADDING.sub(
        "", plain.replace("displacement", "rate") if is_rate and "rate" not in plain else plain
    )
    word, short = (re.sub(r"[^\w±]|_", "", text) for text in (plain, unpadded))
    for candidate in dict.fromkeys((word, _FRAME.sub("", word), _FRAME.sub("", short))):
        for role, rank, pattern in _PATTERNS:
            match = pattern.fullmatch(candidate)
            if match:
                if rank is Rank.VAGUE and role in ("ve", "vn", "vu") and is_rate:
                    rank = Rank.QUALIFIED  # East (mm/yr) can only be a velocity
                least = Rank.SURE if candidate == word else Rank.QUALIFIED
                return Meaning(role, max(rank, least), unit, bool(match.groupdict().get("reverse")))
    return Meaning(unit=unit)


def known_names(names: Sequence[str]) -> int:
    """How many roles a row of names fills: the score by which a header is told from a title."""
    return len({meaning(name).role for name in names[:200]} - {None})


def known_place_names(names: Sequence[str]) -> int:
    """As `known_names`, for a table of places, whose header need hold no more than its two coordinates."""
    roles = {meaning(name).role for name in names[:200]} - {None}
    return len(roles) + ({"lon", "lat"} <= roles)
