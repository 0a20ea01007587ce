"""One run of an algorithm: a request, and the outputs that it writes."""

from __future__ import annotations

import gc
import sys
from functools import cached_property
from typing import TYPE_CHECKING, Any, Callable

from ..core.runtime.messages import InputError
from ..core.runtime.versions import OLDEST, OLDEST_FOR_REPORTS, require_versions
from ..core.runtime.wording import DISPLACEMENTS, speaking_of
from .request import Request

if TYPE_CHECKING:
    from .outputs import Outputs


class Job(Request):
    @cached_property
    def outputs(self) -> Outputs:
        from .outputs import Outputs  # loads GDAL, which can wait until something runs

        return Outputs(self)

    def follow(self, parameter: str, *, displacements: bool) -> None:
        """From now on every text and output is in the terms of this input. Later inputs must agree."""
        if DISPLACEMENTS.get() not in (None, displacements):
            raise InputError(
                "Rates and displacements cannot be mixed, and {parameter} is not of the same kind as the "
                "other input. Check 'Units' (UNITS).",
                parameter=self.label(parameter),
            )
        DISPLACEMENTS.set(displacements)

    def carry_out(self, run: Callable[[Job], dict[str, Any] | None]) -> dict[str, Any]:
        """Either every output is put in place, or none."""
        from .coordinates import transforming_as  # loads GDAL too

        require_versions({**OLDEST, **OLDEST_FOR_REPORTS} if self.wants("REPORT") else OLDEST)
        modules = len(sys.modules)
        try:
            self.outputs.prepare()
            with speaking_of(displacements=None):
                with transforming_as(self.context):
                    values = run(self) or {}
                self.progress.step(1)
                return {**self.outputs.commit(values.get("SETTINGS", "")), **values}
        finally:
            self.outputs.clean_up()
            self._release_inputs(imported=len(sys.modules) > modules)

    def _release_inputs(self, *, imported: bool) -> None:
        """They close with the context, so nothing may hold that. Windows cannot rewrite an open file."""
        del self.outputs  # which points back here
        for layer in self.context.temporaryLayerStore().mapLayers().values():
            if layer.providerType() == "ogr" and not layer.isEditable():
                layer.reload()  # closes the connections that QGIS would pool until an event loop runs
        if imported:
            gc.collect()  # a first import can leave circles of frames that reach this run
