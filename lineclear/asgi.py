import os
from typing import Any

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "lineclear.settings")
django.setup(set_prefix=False)

# These import models, so Django has to be set up first.
from channels.routing import ProtocolTypeRouter  # noqa: E402

from lineclear.background import background_work  # noqa: E402
from lineclear.routing import sockets  # noqa: E402
from lineclear.web.application import pages  # noqa: E402
from simulator.relay.serving import serving_rooms  # noqa: E402


async def lifespan(scope: Any, receive: Any, send: Any) -> None:
    await receive()
    with background_work():
        async with serving_rooms():
            await send({"type": "lifespan.startup.complete"})
            await receive()
    await send({"type": "lifespan.shutdown.complete"})


application = ProtocolTypeRouter({"http": pages, "websocket": sockets, "lifespan": lifespan})
