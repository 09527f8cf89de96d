from rest_framework.routers import SimpleRouter

from training.exams.api import AttemptViewSet, PaperViewSet

router = SimpleRouter(use_regex_path=False)
router.register("papers", PaperViewSet, basename="api-paper")
router.register("attempts", AttemptViewSet, basename="api-attempt")
urlpatterns = router.urls
