from django.urls import path

from training.authoring.views import bank, editing, editor, railway, transfer

app_name = "authoring"
urlpatterns = [
    path("questions/", bank.bank, name="bank"),
    path("questions/topics/", bank.topics, name="topics"),
    path("questions/new/", editor.new, name="new"),
    path("questions/edit/<slug:slug>/", editor.edit, name="edit"),
    path("questions/trial/", editing.trial, name="trial"),
    path("questions/save/", editing.save, name="save"),
    path("questions/picture/", editing.picture, name="picture"),
    path("questions/plan/", railway.plan, name="plan"),
    path("questions/scenarios/", railway.scenarios, name="scenarios"),
    path("questions/import/", transfer.upload, name="import"),
    path("questions/import/<uuid:upload_id>/", transfer.preview, name="preview-import"),
    path("questions/template/<slug:name>/", transfer.template, name="template"),
    path("questions/export/", transfer.export_page, name="export"),
]
