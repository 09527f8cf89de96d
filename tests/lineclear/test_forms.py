from django import forms


def test_no_label_ends_in_a_colon():
    class Named(forms.Form):
        name = forms.CharField(label="Name")

    assert '<label for="id_name">Name</label>' in Named()["name"].as_field_group()
