from django.urls import path

from training.exams.views import candidates, hall, papers, sittings

app_name = "exams"
urlpatterns = [
    path("papers/", papers.index, name="papers"),
    path("papers/new/", papers.new, name="new-paper"),
    path("papers/<slug:slug>/", candidates.paper, name="paper"),
    path("papers/<slug:slug>/details/", papers.details, name="paper-details"),
    path("papers/<slug:slug>/edit/", papers.edit, name="edit-paper"),
    path("papers/<slug:slug>/withdraw/", papers.withdraw, name="withdraw-paper"),
    path("exams/", sittings.index, name="sittings"),
    path("exams/new/", sittings.new, name="new-sitting"),
    path("exams/<int:sitting_id>/", sittings.details, name="sitting"),
    path("exams/<int:sitting_id>/edit/", sittings.edit, name="edit-sitting"),
    path("exams/<int:sitting_id>/candidates/", sittings.add_candidates, name="add-candidates"),
    path("exams/<int:sitting_id>/candidates/<int:seat_id>/remove/", sittings.remove_candidate, name="remove-candidate"),
    path("exams/<int:sitting_id>/release/", sittings.release, name="release"),
    path("exams/<int:sitting_id>/cancel/", sittings.cancel, name="cancel-sitting"),
    path("exams/<int:sitting_id>/slips/", hall.slips, name="slips"),
    path("exams/<int:sitting_id>/board/", hall.board, name="board"),
    path("hall/", hall.enter, name="hall"),
    path("seats/<int:seat_id>/", candidates.seat, name="seat"),
    path("attempts/<uuid:attempt_id>/", candidates.sit, name="sit"),
    path("attempts/<uuid:attempt_id>/result/", candidates.result, name="result"),
]
