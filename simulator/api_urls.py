from rest_framework.routers import SimpleRouter

from simulator.api import RunViewSet, ScenarioViewSet

router = SimpleRouter(use_regex_path=False)
router.register("scenarios", ScenarioViewSet, basename="api-scenario")
router.register("runs", RunViewSet, basename="api-run")
urlpatterns = router.urls
