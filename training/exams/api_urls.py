from rest_framework.routers import SimpleRouter

from training.exams.api.attempts import AttemptViewSet
from training.exams.api.hall import HallViewSet
from training.exams.api.papers import PaperViewSet

router = SimpleRouter(use_regex_path=False)
router.register("papers", PaperViewSet, basename="api-paper")
router.register("attempts", AttemptViewSet, basename="api-attempt")
router.register("exams", HallViewSet, basename="api-exam")
urlpatterns = router.urls
