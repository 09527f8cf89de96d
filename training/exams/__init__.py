"""Papers, and the attempts that candidates make at them."""
