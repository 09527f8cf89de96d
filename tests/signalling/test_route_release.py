def test_route_is_held_for_two_minutes_in_the_face_of_a_train(play):
    #  T1>   (D)------(H)---+---- main ----(S)
    #                        \--- loop ----(S)
    play("line double-distant", "B.sm route B.up.home main", "train T1 at B.up.home rear=1500 speed=40")
    play("wait 10", "B.sm put-back B.up.home", "B.sm release B.up.home", "wait 119")
    assert play("B.sm points B.up.facing-points reverse").refused_under("IRSEM 7.6.2")
    assert not play("wait 2", "B.sm points B.up.facing-points reverse").refused
