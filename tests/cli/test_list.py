def test_it_lists_models_and_libraries(cli):
    assert "crystal" in cli("list", "217f").stdout
    assert "217f-n2" in cli("list", "--json").stdout
