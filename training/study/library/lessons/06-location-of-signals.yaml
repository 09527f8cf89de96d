format: 1
chapter: 6
topic: location-of-signals
title: Where signals stand
try_it: [page:plans]
parts:
  - text: >-
      A signal stands on the left of its line or above it, where it gives the best view and cannot be taken for
      another line's. One on the right needs special instructions and an arrow. Every distance laid down is a minimum,
      and may be increased to suit the site. A signal must fail to its most restrictive aspect.
    citation: IRISET S-1 6.1; IRSEM 7.1.5
  - text: >-
      The **Distant** is at least {distant_m} m in rear of the first stop signal, and further if braking needs it.
      With two Distants the outer one is at least {outer_distant_m} m out. Colour light signals all look alike, so a
      Distant carries a P marker.
    citation: IRISET S-1 6.3, 6.5; IRSEM 7.1.13
    pictures: [distant]
  - text: >-
      The **Home** leaves a block overlap of {block_overlap_m} m between itself and the first place where the line may
      be obstructed. On a single line that place is the opposing Advanced Starter or Shunting Limit Board, which
      stands a further {signal_overlap_m} m outside the points.
    citation: IRISET S-1 6.3
    pictures: [shunting-limit, block-limit]
  - text: >-
      A **Starter** stands short of the fouling mark, so that a train waiting at it leaves the next line clear. On a
      double line the **Advanced Starter** is at least a signal overlap beyond it. If a whole train can stand between
      them, that track is track circuited, so that the train cannot be forgotten.
    citation: IRISET S-1 6.3
  - text: >-
      Two-aspect signals give poorer warning and need more room. The **Outer** is {two_aspect_block_overlap_m} m short
      of any obstruction, with {two_aspect_signal_overlap_m} m more on a single line for shunting. The Home stands
      close to the facing points that it protects.
    citation: IRISET S-1 6.2
