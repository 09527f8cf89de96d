format: 1
chapter: 4
topic: aspects-and-indications
title: Aspects and what they mean
parts:
  - text: >-
      There are four kinds of signal: fixed, hand, detonating and flare. An **aspect** is what a signal shows, and its
      **indication** is what that tells you to do. A **stop signal** must not be passed at ON without authority. A
      **permissive signal**, a Warner or a Distant, only warns.
    citation: IRISET S-1 4.1, 4.15
  - text: >-
      In **two-aspect lower quadrant** signalling, a square-ended red arm is level for Stop and lowered for Proceed.
      The fish-tailed Warner comes OFF only for a run through on the fastest line, with every stop signal ahead OFF.
      At ON it leaves you unsure whether you will be stopped.
    citation: IRISET S-1 4.6, 4.7, 4.9
    pictures: [arm-on, arm-off, warner]
  - text: >-
      **Multiple-aspect** signalling removes that doubt: each signal tells you about the next. An upper quadrant stop
      arm is level for Stop, half raised for Caution and upright for Proceed. The yellow fish-tailed Distant shows
      Caution, Attention and Proceed. A load of any kind on such an arm pushes it towards ON, which is the safe side.
    citation: IRISET S-1 4.12
  - text: >-
      **Colour lights** give the same messages by day and night, near eye level. Red means stop dead. One yellow is
      Caution: be ready to stop at the next stop signal. Two yellows are Attention: be ready to pass the next signal
      at restricted speed. Green is Proceed.
    citation: IRISET S-1 4.17
    pictures: [red, yellow, double-yellow, green]
  - text: >-
      Two yellows are less restrictive than one, so a failed yellow lamp makes you brake earlier and never later.
      Permission is always something positively shown: a missing arm or a dark signal gives none.
    citation: IRISET S-1 4.4, 13.5.1
