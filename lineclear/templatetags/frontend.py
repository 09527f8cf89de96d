"""Puts a Vite entry, ``frontend/src/<name>/main.tsx``, on a page."""

import json
from typing import Any

from django import template
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.templatetags.static import static

register = template.Library()


@register.inclusion_tag("frontend_entry.html")
def frontend_entry(name: str) -> dict[str, Any]:
    try:
        manifest = json.loads((settings.FRONTEND_DIR / "manifest.json").read_bytes())
        chunks = [manifest[f"src/{name}/main.tsx"]]
    except (OSError, KeyError) as error:
        raise ImproperlyConfigured(f"The front end's '{name}' entry is not built. Run scripts/start.") from error
    for chunk in chunks:
        chunks.extend(manifest[key] for key in chunk.get("imports", ()) if manifest[key] not in chunks)
    return {
        "script": static(f"built/{chunks[0]['file']}"),
        "imports": [static(f"built/{chunk['file']}") for chunk in chunks[1:]],
        "styles": [static(f"built/{sheet}") for chunk in reversed(chunks) for sheet in chunk.get("css", ())],
    }
