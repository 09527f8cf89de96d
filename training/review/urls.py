from django.urls import include, path

from training.review.views import analysis, candidates, marking, questions, results

cohort_patterns = [
    path("", results.results, name="results"),
    path("results.<slug:extension>", results.results_file, name="results-file"),
    path("marking/", marking.queue, name="queue"),
    path("objections/", marking.objections, name="objections"),
    path("analysis/", analysis.analysis, name="analysis"),
    path("questions/<int:version_id>/", questions.question, name="question"),
    path("questions/<int:version_id>/regrade/", questions.regrade, name="regrade"),
    path("regrades/<int:regrade_id>/", questions.regraded, name="regraded"),
    path("audit/", results.audit, name="audit"),
    path("audit.csv", results.audit_file, name="audit-file"),
]

app_name = "review"
urlpatterns = [
    path("review/", results.home, name="home"),
    path("review/file/", analysis.analyse_file, name="analyse-file"),
    path("review/<slug:key>/", include(cohort_patterns)),
    path("attempts/<uuid:attempt_id>/response-sheet.pdf", candidates.response_sheet, name="response-sheet"),
    path("attempts/<uuid:attempt_id>/questions/<int:number>/object/", candidates.object_to, name="object"),
    path("attempts/<uuid:attempt_id>/questions/<int:number>/mark/", marking.mark, name="mark"),
]
