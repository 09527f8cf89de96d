from django.urls import URLPattern, URLResolver, include, path

from training.records import views
from training.records.competencies import certificate_views as certificates
from training.records.competencies import views as competencies
from training.records.courses import views as courses
from training.records.figures import views as figures
from training.records.progress import views as progress
from training.records.roads import views as roads
from training.records.rosters import views as rosters

batch_patterns = [
    path("", progress.batch, name="batch"),
    path("progress/", progress.batch_progress, name="batch-progress"),
    path("trainees/<int:person_id>/remove/", progress.remove_trainee, name="remove-trainee"),
    path("roster/", rosters.upload, name="upload-roster"),
    path("work/", courses.set_work, name="set-work"),
    path("work/<int:assignment_id>/withdraw/", courses.withdraw, name="withdraw-work"),
    path("competencies/", competencies.of_batch, name="batch-competencies"),
    path("competencies/<int:competency_id>/", competencies.act, name="act-on-competency"),
]
record_patterns: list[URLPattern | URLResolver] = [
    path("batches/", progress.batches, name="batches"),
    path("batches/<int:batch_id>/", include(batch_patterns)),
    path("rosters/<uuid:import_id>/", rosters.roster, name="roster"),
    path("rosters/<uuid:import_id>/close/", rosters.close, name="close-roster"),
    path("record/", progress.person, name="own"),
    path("people/<int:person_id>/", progress.person, name="person"),
    path("people/<int:person_id>/roads/add/", roads.add, name="add-road"),
    path("roads/<int:road_id>/", roads.road, name="road"),
    path("roads/<int:road_id>/remove/", roads.remove, name="remove-road"),
    path("roads/<int:road_id>/trips/<int:trip_id>/remove/", roads.remove, name="remove-trip"),
    path("courses/", courses.courses, name="courses"),
    path("courses/new/", courses.edit, name="new-course"),
    path("courses/<int:course_id>/", courses.edit, name="course"),
    path("competencies/", competencies.competencies, name="competencies"),
    path("competencies/new/", competencies.edit, name="new-competency"),
    path("competencies/<int:competency_id>/", competencies.edit, name="competency"),
    path("falling-due/", progress.falling_due, name="falling-due"),
    path("certificates/<slug:code>/", certificates.certificate, name="certificate"),
    path("certificates/<slug:code>/pdf/", certificates.pdf, name="certificate-pdf"),
    path("certificates/<slug:code>/withdraw/", certificates.withdraw, name="withdraw-certificate"),
    path("verify/", certificates.verify, name="verify"),
    path("verify/<slug:code>/", certificates.verify, name="verified"),
    path("figures/", figures.figures, name="figures"),
    path("figures/changes/<uuid:proposal_id>/", figures.proposal, name="proposal"),
    path("figures/<slug:key>/", figures.figure, name="figure"),
]

urlpatterns = [
    path("", views.home, name="home"),
    path("results/", views.results, name="results"),
    path("", include((record_patterns, "records"))),
]
