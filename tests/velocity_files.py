"""A small network, written in each format as its maker describes it, without the plugin."""

from dataclasses import dataclass

import numpy as np
from pyproj import Transformer


@dataclass(frozen=True)
class Site:
    name: str
    lon: float
    lat: float
    ve: float
    vn: float
    se: float
    sn: float
    corr: float
    vu: float
    su: float

    @property
    def xyz(self):
        return np.array(Transformer.from_crs(4979, 4978, always_xy=True).transform(self.lon, self.lat, 0))

    @property
    def axes(self):
        """East, north and up as columns, from PROJ's topocentric conversion."""
        local = Transformer.from_pipeline(
            f"+proj=topocentric +lon_0={self.lon} +lat_0={self.lat} +ellps=GRS80"
        )
        ends = [local.transform(*(1000 * axis), direction="INVERSE") for axis in np.eye(3)]
        return (np.array(ends) - local.transform(0, 0, 0, direction="INVERSE")).T / 1000

    @property
    def geocentric_velocity(self):
        return self.axes @ [self.ve, self.vn, self.vu] / 1000

    @property
    def geocentric_covariance(self):
        local = np.diag([self.se, self.sn, self.su]) ** 2
        local[0, 1] = local[1, 0] = self.corr * self.se * self.sn
        return self.axes @ local @ self.axes.T / 1e6


SITES = [
    Site("0027", -118.1463, 34.7541, -13.49, 15.3, 0.94, 0.77, 0.144, -1.2, 2.5),
    Site("ALBH", -123.4875, 48.3898, 4.25, -7.97, 0.31, 0.42, -0.021, 0.4, 1.1),
    Site("1E10", -117.0932, 34.1164, -15.73, 16.48, 0.37, 0.2, 0.05, 2.61, 0.53),
    Site("P156", -123.9061, 40.0244, -16.1, -24.3, 0.5, 0.6, -0.3, -0.75, 1.4),
    Site("TIBB", -122.4476, 37.8909, -31.47, 13.36, 0.16, 0.13, 0.0, -0.83, 0.45),
    Site("NONE", -115.2582, 36.2146, -15.17, -8.43, 0.2, 0.21, 0.25, -1.61, 0.51),
]


def lines(template, sites=SITES):
    return "".join(template.format(**vars(site), east=site.lon % 360) + "\n" for site in sites)


def table(header="name,lon,lat,ve,vn,se,sn,corr", sites=SITES):
    return header + "\n" + lines("{name},{lon},{lat},{ve},{vn},{se},{sn},{corr}", sites)


def psvelo(sites=SITES):
    return lines("{east:.4f} {lat} {ve} {vn} {se} {sn} {corr} {name}", sites)


def globk_rows(sites=SITES):
    return lines(
        " {east:10.5f} {lat:10.5f} {ve:8.2f} {vn:7.2f}    0.11   -0.22 {se:7.2f} {sn:7.2f} {corr:6.3f}"
        "  {vu:8.2f}    0.33 {su:7.2f} {name}",
        sites,
    )


def globk(sites=SITES):
    return (
        " GLOBK Ver 5.34, Global solution\n\n SUMMARY VELOCITY ESTIMATES FROM GLOBK Ver 5.34\n"
        "  Long.  Lat.  E & N Rate  E & N Adj.  E & N +-  RHO  H Rate  H adj.  +-  SITE\n"
        "  (deg)  (deg)  (mm/yr)  (mm/yr)  (mm/yr)  (mm/yr)\n"
        f"{globk_rows(sites)}\nVEL STATISTICS: For 6 RefSites WRMS ENU 0.1 0.1 0.5 mm/yr\n\n"
        " SUMMARY POSITION ESTIMATES FROM GLOBK Ver 5.34\n"
        + lines(" {east:10.5f} {lat:10.5f} 1.00 2.00 3.00 3.00 0.100 4.00 9.00 {name}", sites)
    )


def gage(sites=SITES):
    text = "PBO Velocity file from test.org Reference Frame : NAM14\nFormat Version: 1.1.0\n"
    text += "*Dot# Name Ref_epoch\n"
    for site, long_name in zip(sites, ["Two words", "", *["One_word"] * len(sites)]):
        rates = " ".join(
            f"{value / 1000:.5f}" for value in (site.vn, site.ve, site.vu, site.sn, site.se, site.su)
        )
        place = " ".join(f"{value:.5f}" for value in (*site.xyz, site.lat, site.lon % 360, 0))
        text += (
            f" {site.name} {long_name:16} 20231227120000 60305.5000 {place} {'0.00100 ' * 9}{rates} "
            f"{site.corr:.3f} 0.068 0.076 20040120000000 20100727000000\n"
        )
    return text


def midas(sites=SITES):
    text = ""
    for site in sites:
        rates = " ".join(
            f"{value / 1000:.6f}" for value in (site.ve, site.vn, site.vu, site.se, site.sn, site.su)
        )
        text += (
            f"{site.name} MIDAS5 2008.2355 2018.7324 10.4969 3190 2968 5171 {rates} {'0.072 ' * 9}1 "
            f"{site.lat} {site.lon % 360 - 360:.4f} 104.8\n"
        )
    return text


def visr(sites=SITES):
    row = "{name:8}{lon:10.4f}{lat:10.4f}{ve:7.2f}{se:5.2f}{vn:7.2f}{sn:5.2f}{corr:7.3f}     4   7.8  1994.8"
    return lines(row, sites)


def straintool(sites=SITES):
    return lines("{name} {lon} {lat} {ve} {vn} {se} {sn} {corr} 10.5", sites)


def strain_2d(sites=SITES):
    header = "# Format: lon(deg) lat(deg) VE(mm) VN(mm) VU(mm) SE(mm) SN(mm) SU(mm) name(optional)\n"
    return header + lines("{lon} {lat} {ve} {vn} {vu} {se} {sn} {su} {name}", sites)


def ssc(sites=SITES):
    text = "DOMES NB. SITE NAME  TECH. ID.  X/Vx  Y/Vy  Z/Vz  Sigmas  SOLN\n" + "-" * 70 + "\n"
    for index, site in enumerate(sites):
        place = " ".join(f"{value:.4f}" for value in site.xyz)
        sigmas = np.sqrt(np.diag(site.geocentric_covariance))
        rates = " ".join(f"{value:.8f}".replace("0.", ".") for value in (*site.geocentric_velocity, *sigmas))
        text += f"4{index:04}M001 Mt. Site 2 GNSS {site.name} {place} 0.0006 0.0006 0.0005 1 00:000:00000\n"
        text += f"4{index:04}M001      {rates}\n"
    return text


def sinex(sites=SITES, matrix="L COVA"):
    estimates, entries = "", ""
    for index, site in enumerate(sites):
        covariance = site.geocentric_covariance
        sigmas = np.sqrt(np.diag(covariance))
        if "CORR" in matrix:
            covariance = covariance / np.outer(sigmas, sigmas) + np.diag(sigmas - 1)
        values = zip([*site.xyz, *site.geocentric_velocity], [0.001] * 3 + list(sigmas))
        for at, (value, sigma) in enumerate(values):
            kind, unit = ("STA", "m") if at < 3 else ("VEL", "m/y")
            estimates += (
                f"{6 * index + at + 1:6} {kind}{'XYZ'[at % 3]}   {site.name}  A    1 10:001:00000 {unit:4} 2 "
                f"{value:21.14E} {sigma:11.5E}\n"
            )
        for at in range(3):
            first, last = (0, at + 1) if matrix[0] == "L" else (at, 3)
            numbers = " ".join(f"{value:21.14E}" for value in covariance[at, first:last])
            entries += f"{6 * index + at + 4:6}{6 * index + first + 4:6} {numbers}\n"
    return (
        f"%=SNX 2.01 IGN 16:015:00000\n+SOLUTION/ESTIMATE\n*INDEX TYPE__\n{estimates}-SOLUTION/ESTIMATE\n"
        f"+SOLUTION/MATRIX_ESTIMATE {matrix}\n{entries}-SOLUTION/MATRIX_ESTIMATE {matrix}\n%ENDSNX\n"
    )


_PLANE = ("lon", "lat", "ve", "vn", "se", "sn")
# Each format's writer, and the numbers that it holds.
WRITERS = {
    "PSVELO": (psvelo, (*_PLANE, "corr")),
    "GLOBK": (globk, (*_PLANE, "corr", "vu", "su")),
    "GAGE": (gage, (*_PLANE, "corr", "vu", "su")),
    "MIDAS": (midas, (*_PLANE, "vu", "su")),
    "VISR": (visr, (*_PLANE, "corr")),
    "STRAINTOOL": (straintool, (*_PLANE, "corr")),
    "STRAIN_2D": (strain_2d, (*_PLANE, "vu", "su")),
    "SSC": (ssc, ("lon", "lat", "ve", "vn", "vu")),
    "SINEX": (sinex, (*_PLANE, "corr", "vu", "su")),
    "TABLE": (table, (*_PLANE, "corr")),
}


def saved(folder, content, encoding="utf-8", name="velocities"):
    path = folder / name
    path.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
    return path


def assert_sites(found, sites=SITES, roles=_PLANE, named=True):
    """`found` maps each role to its column."""
    if named:
        assert list(found["name"]) == [site.name for site in sites]
    for role in roles:
        np.testing.assert_allclose(
            found[role], [getattr(site, role) for site in sites], atol=2e-5, err_msg=role
        )
