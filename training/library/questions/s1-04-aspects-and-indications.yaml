format: 1
topic: aspects-and-indications
title: "Fixed signals, aspects and indications"
questions:
  - id: s1-04-double-yellow-indication
    type: single
    level: basic
    source: "IRISET S-1 4.17"
    text: "A colour light signal shows two yellow lights, one above the other. What does it tell the Loco Pilot?"
    options:
      - {text: "Proceed, and be prepared to stop at the next stop signal"}
      - {text: "Proceed at normal speed, as every signal ahead is OFF"}
      - {text: "Proceed, and be prepared to pass the next signal at restricted speed", correct: true}
      - {text: "Stop, then draw ahead ready to stop short of any obstruction"}
    explanation: "Double yellow is the Attention aspect: the next signal is OFF, but speed must be under control there, for a turnout or a stop beyond it. Being prepared to stop at the next stop signal is the meaning of a single yellow."

  - id: s1-04-warner-off
    type: single
    level: intermediate
    source: "IRISET S-1 4.7"
    text: "At a station with two-aspect signals, a Loco Pilot finds the Warner OFF. What does he learn from it?"
    options:
      - {text: "He is to be received and stopped on the main line"}
      - {text: "The first stop signal is OFF, but the rest may be ON"}
      - {text: "He is signalled to run through on the main line", correct: true}
      - {text: "He is signalled to run through on a loop line"}
    explanation: "The Warner can be taken OFF only for the line of highest speed, and only after all the stop signals ahead for that line, including the last, are OFF. It stays ON for any loop movement."

  - id: s1-04-outer-distant-aspects
    type: multiple
    level: intermediate
    source: "IRISET S-1 4.17; IRSEM 7.1.12"
    text: "In double distant territory, which aspects can the Distant (the first of the two that a train meets) display?"
    options:
      - {text: "Attention", correct: true}
      - {text: "Proceed", correct: true}
      - {text: "Stop"}
      - {text: "Caution"}
    explanation: "This signal shows only double yellow or green, and double yellow is its ON aspect. The single yellow Caution is given by the Inner Distant."

  - id: s1-04-passing-at-on
    type: single
    level: basic
    source: "IRISET S-1 4.15"
    text: "Which of these signals may a Loco Pilot pass at ON without stopping and without any special authority?"
    options:
      - {text: "Outer with a Warner below it"}
      - {text: "Warner on a post by itself", correct: true}
      - {text: "Intermediate Block Home"}
      - {text: "Routing Home"}
    explanation: "A Warner on its own post is a permissive signal, as is a Distant: at ON it only warns. The others are stop signals, which are absolute."

  - id: s1-04-semaphore-distant-arm
    type: single
    level: basic
    source: "IRISET S-1 4.12(b)"
    text: "By day, how does the front of an upper quadrant semaphore Distant arm look?"
    options:
      - {text: "Square-ended, red with a white bar"}
      - {text: "Fishtailed, red with a white bar"}
      - {text: "Square-ended, yellow with a black bar"}
      - {text: "Fishtailed, yellow with a black bar", correct: true}
    explanation: "The fishtail shows that it is not a stop signal, and the yellow matches its light at ON. A red fishtailed arm is a Warner, and a yellow square-ended arm is a repeating signal."

  - id: s1-04-kinds-of-signal
    type: multiple
    level: basic
    source: "IRISET S-1 4.1"
    text: "Which of these are among the four kinds of signal that the General Rules provide for controlling trains?"
    options:
      - {text: "Hand signals", correct: true}
      - {text: "Detonating signals", correct: true}
      - {text: "Point indicators"}
      - {text: "Block bell signals"}
      - {text: "Fixed signals", correct: true}
    explanation: "The four kinds are fixed, hand, detonating and flare signals. Bell codes pass between stations and not to trains, and point indicators are not signals."

  - id: s1-04-disappearing-arm
    type: single
    level: intermediate
    source: "IRISET S-1 4.3, 4.4"
    text: "Early semaphores showed \"proceed\" by hiding the arm in a slot in the post. Why was this given up?"
    options:
      - {text: "An arm in the slot could not be lit at night"}
      - {text: "The slot made the post too weak to carry two arms"}
      - {text: "An arm that had broken off also read as \"proceed\"", correct: true}
      - {text: "The arm took too long to return to the horizontal"}
    explanation: "The absence of an arm was taken as permission, whatever its cause. A permission must be a positive indication, so that a failure cannot be mistaken for one."

  - id: s1-04-lower-quadrant-snow
    type: single
    level: intermediate
    source: "IRISET S-1 4.6(a)"
    text: "Why are lower quadrant semaphores unsuited to places with heavy snowfall?"
    options:
      - {text: "Snow on the arm can raise it to the vertical"}
      - {text: "Weight on the arm can pull it down towards OFF", correct: true}
      - {text: "Weight on the arm can hold it fast at ON"}
      - {text: "The red arm cannot be made out against snow"}
    explanation: "A lower quadrant arm comes OFF by dropping, so a load on it can give a false Proceed. The same load pushes an upper quadrant arm towards ON, the safe side."

  - id: s1-04-stop-arm-back
    type: single
    level: basic
    source: "IRISET S-1 4.6(a), 7.9, 7.11(b)"
    text: "A Loco Pilot sees a square-ended semaphore arm that is white with a black bar. What is he looking at?"
    options:
      - {text: "The front of a repeating signal for his line"}
      - {text: "The back of a signal for the other direction", correct: true}
      - {text: "The front of a stop signal that is out of use"}
      - {text: "The front of a calling-on signal for his line"}
    explanation: "The backs of semaphore arms are white with a black bar. From the front, a stop arm is red with a white bar, a calling-on arm white with a red bar, and a repeating arm yellow with a black bar."

  - id: s1-04-green-over-red
    type: single
    level: intermediate
    source: "IRISET S-1 4.6(b), 4.9"
    text: "At night in two-aspect territory, a Loco Pilot sees a green light above a red light on one post. What must he do?"
    options:
      - {text: "Go on with caution, ready to stop at the next stop signal", correct: true}
      - {text: "Stop at the post, because one of its two lights is red"}
      - {text: "Stop at the post, then draw ahead at walking pace"}
      - {text: "Go on at full speed, as he is signalled to run through"}
    explanation: "The red is a Warner at ON. The green above it is either its fixed light or a stop signal at OFF, and in both cases he may pass but must expect to be stopped ahead."

  - id: s1-04-fixed-green-purpose
    type: single
    level: intermediate
    source: "IRISET S-1 4.6(b)"
    text: "Why does a semaphore Warner on a post by itself have a fixed green light above it?"
    options:
      - {text: "So that its red light is not taken for a stop signal", correct: true}
      - {text: "So that the block section is known to be clear"}
      - {text: "So that the Loco Pilot knows the Home is OFF"}
      - {text: "So that the cabin can see that the lamp is burning"}
    explanation: "A Warner shows red at ON although a train need not stop at it, and its fishtail cannot be seen in the dark. The green never changes, so it says nothing about the line ahead."

  - id: s1-04-warner-red-out
    type: single
    level: advanced
    source: "IRISET S-1 4.10(a)"
    text: "At night, a semaphore Warner on a post by itself is ON, and the lamp of its arm goes out. What is the danger?"
    options:
      - {text: "The lone yellow may be read as a Distant at ON"}
      - {text: "The lone green may be read as a stop signal at OFF", correct: true}
      - {text: "The post is left wholly dark and may be missed"}
      - {text: "The lone red may be read as a stop signal at ON"}
    explanation: "Only the fixed green remains, so the Loco Pilot may run on at speed when he should be preparing to stop. Losing the fixed green instead leaves a red, which errs on the safe side."

  - id: s1-04-red-over-green
    type: single
    level: intermediate
    source: "IRISET S-1 4.9"
    text: "A Warner is fixed below an Outer. Which pair of night lights must the mechanism make impossible?"
    options:
      - {text: "Red above red"}
      - {text: "Green above green"}
      - {text: "Green above red"}
      - {text: "Red above green", correct: true}
    explanation: "Red above green would mean a Warner OFF, promising a run through, under a stop signal at ON. The other three pairs are Proceed with Caution, Stop and Proceed."

  - id: s1-04-warner-on-information
    type: true-false
    level: intermediate
    source: "IRISET S-1 4.10, 4.11"
    text: "A Warner on its own post at ON tells the Loco Pilot for certain that the next stop signal is ON."
    answer: false
    explanation: "The Warner stays ON for anything short of a run through on the main line, so the next stop signal may be ON or OFF. This vagueness is what led to multiple-aspect signalling."

  - id: s1-04-warner-below-outer-drawback
    type: single
    level: advanced
    source: "IRISET S-1 4.10"
    text: "What is lost by fixing the Warner below the Outer instead of on a post of its own further out?"
    options:
      - {text: "The indication of a run through"}
      - {text: "The locking between Warner and Home"}
      - {text: "The red light when the Warner is ON"}
      - {text: "Advance warning of the Outer", correct: true}
    explanation: "The Loco Pilot now meets the Warner only when he meets the Outer, so he depends on sighting that stop signal in time. The Warner still comes OFF only for a run through."

  - id: s1-04-caution-indication
    type: single
    level: basic
    source: "IRISET S-1 4.12(a), 4.17"
    text: "A multiple-aspect Home shows a single yellow light and no route indicator. What is the indication?"
    options:
      - {text: "Stop, then draw ahead ready to stop short of any obstruction"}
      - {text: "Proceed at no more than 15 km/h up to the next stop signal"}
      - {text: "Proceed, and be prepared to pass the next signal at restricted speed"}
      - {text: "Proceed, and be prepared to stop at the next stop signal", correct: true}
    explanation: "Single yellow is Caution: the Loco Pilot must be ready to find the next stop signal at ON. Passing the next signal at restricted speed is the message of Attention, and Caution sets no particular speed."

  - id: s1-04-distant-at-45
    type: single
    level: intermediate
    source: "IRISET S-1 4.12(b)"
    text: "By day, an upper quadrant Distant has its arm at 45° above the horizontal. What would the same signal show at night?"
    options:
      - {text: "One yellow light"}
      - {text: "One green light"}
      - {text: "Green above yellow"}
      - {text: "Two yellow lights", correct: true}
    explanation: "A Distant already uses one yellow for its horizontal position, so 45° is Attention, with a second yellow uncovered. It is on a stop signal that 45° means Caution and one yellow."

  - id: s1-04-same-names
    type: true-false
    level: intermediate
    source: "IRISET S-1 4.12, 4.17"
    text: "Caution has the same indication whether an upper quadrant semaphore or a colour light signal displays it."
    answer: true
    explanation: "The two are forms of the same multiple-aspect system, and their aspects have the same names and meanings. Only the way of displaying them differs."

  - id: s1-04-no-four-aspect-semaphore
    type: single
    level: advanced
    source: "IRISET S-1 4.14"
    text: "A Distant has to be combined with the stop signal of a level crossing, and must still give all its own aspects. Why can this be done with a colour light but not with an upper quadrant semaphore?"
    options:
      - {text: "It needs a yellow light, which a semaphore stop signal lacks"}
      - {text: "It needs a P marker, which a semaphore post cannot carry"}
      - {text: "It needs a route indicator, which works only with colour lights"}
      - {text: "It needs four aspects, and an arm has only three positions", correct: true}
    explanation: "Stop, Caution, Attention and Proceed make four. No four-aspect semaphore was designed, so an upper quadrant Distant is not combined with a stop signal."

  - id: s1-04-p-marker-signals
    type: multiple
    level: intermediate
    source: "IRISET S-1 4.15, 6.5, 7.12(b)"
    text: "Each of these permissive signals stands on a post by itself. Which of them carry a P marker?"
    options:
      - {text: "An upper quadrant semaphore Distant"}
      - {text: "A lower quadrant semaphore Warner"}
      - {text: "A colour light Inner Distant", correct: true}
      - {text: "A colour light Warner", correct: true}
    explanation: "A semaphore shows that it is permissive by its fishtailed arm and needs no marker. Colour light signals all look alike, so the permissive ones are marked P."

  - id: s1-04-warner-off-aspect
    type: single
    level: basic
    source: "IRISET S-1 4.6(b)"
    text: "What are the ON and OFF aspects of a Warner on a post by itself called, in that order?"
    options:
      - {text: "Stop; Proceed"}
      - {text: "Attention; Proceed"}
      - {text: "Proceed with Caution; Attention"}
      - {text: "Proceed with Caution; Proceed", correct: true}
    explanation: "A Warner has just two aspects, and neither requires a stop. Attention belongs to multiple-aspect signalling only."

  - id: s1-04-attention-reasons
    type: multiple
    level: advanced
    source: "IRISET S-1 4.19(c); IRSEM 7.1.15"
    text: "For which reasons may a four-aspect signal show Attention rather than Proceed?"
    options:
      - {text: "The next signal is at Stop, a full braking distance away"}
      - {text: "The train is to take a turnout beyond the next signal", correct: true}
      - {text: "The next signal is at Caution, too close to the red beyond it for braking", correct: true}
      - {text: "The line up to the next signal is occupied by vehicles"}
    explanation: "Attention makes the Loco Pilot bring his speed down by the next signal, either for a turnout or to gain braking room. A red at the next signal calls for Caution, and an occupied line for Stop."

  - id: s1-04-electrified-sections
    type: single
    level: basic
    source: "IRISET S-1 4.17"
    text: "On which kind of section are colour light signals regarded as essential rather than merely preferable?"
    options:
      - {text: "Sections with token working"}
      - {text: "Electrified sections", correct: true}
      - {text: "Steeply graded sections"}
      - {text: "Single line sections"}
    explanation: "Masts and overhead equipment make semaphore arms hard to pick out, and a colour light can be set at the Loco Pilot's eye level. Gradient and the kind of block instrument do not decide the type of signal."

  - id: s1-04-night-aspects-in-fog
    type: true-false
    level: basic
    source: "IRISET S-1 4.16"
    text: "Where fog or snow makes semaphore arms hard to see, their lamps have to be lit by day as well."
    answer: true
    explanation: "Semaphore lamps are normally lit only at night. When the arm cannot be relied on, the night aspect is needed in daytime too."

  - id: s1-04-why-warn
    type: single
    level: intermediate
    source: "IRISET S-1 4.6(b)"
    text: "A busy line has two-aspect stop signals with nothing to warn of them. How does this limit the number of trains it can carry?"
    options:
      - {text: "Every train has to stop at each stop signal before it is taken OFF"}
      - {text: "Two block sections must be kept clear ahead of every train"}
      - {text: "Loco Pilots run slowly, so each train holds the block section longer", correct: true}
      - {text: "Trains may not be signalled to run through after dark"}
    explanation: "A Loco Pilot who may meet a red signal without notice protects himself by keeping his speed down. A warning signal lets him run at full speed with confidence."

  - id: s1-04-on-aspect-of-distant
    type: single
    level: basic
    source: "IRISET S-1 4.12(b), 4.13"
    text: "The arm of an upper quadrant Distant is horizontal. Is the signal ON or OFF, and what is its aspect?"
    options:
      - {text: "ON; Stop"}
      - {text: "OFF; Caution"}
      - {text: "ON; Attention"}
      - {text: "ON; Caution", correct: true}
    explanation: "Horizontal is ON for every semaphore, but ON means only the most restrictive aspect that the signal has. For this Distant that is Caution, and the train passes it ready to stop at the stop signal ahead."

  - id: s1-04-left-hand-quadrant
    type: single
    level: basic
    source: "IRISET S-1 4.4, 4.5"
    text: "As an approaching Loco Pilot sees it, how does the arm of a two-aspect semaphore stop signal lie when it is OFF?"
    options:
      - {text: "To the left of the post, sloping down", correct: true}
      - {text: "To the left of the post, sloping up"}
      - {text: "Upright, in line with the post"}
      - {text: "To the right of the post, sloping up"}
    explanation: "Indian Railways use the left-hand quadrants: the lower for two-aspect signals and the upper for multiple-aspect signals. An upright arm is the Proceed of an upper quadrant signal."

  - id: s1-04-warner-and-distant
    type: match
    level: advanced
    source: "IRISET S-1 4.6(b), 4.7, 4.8, 4.12(b), 4.14"
    text: "Compare a semaphore Warner with an upper quadrant semaphore Distant. Of which is each statement true?"
    pairs:
      - {prompt: Its arm is fishtailed, answer: Both}
      - {prompt: Its arm shows a red light at ON, answer: The Warner only}
      - {prompt: It has an Attention aspect, answer: The Distant only}
      - {prompt: It may share a post with a stop signal, answer: The Warner only}
      - {prompt: It comes OFF for a train that is signalled into the loop, answer: The Distant only}
    distractors: [Neither]
    explanation: "Both are permissive and fishtailed, but they do different jobs. A Warner separates only a run through from everything else, while a Distant always tells the Loco Pilot how to approach the next stop signal."

  - id: s1-04-colour-light-advantages
    type: written
    level: intermediate
    source: "IRISET S-1 4.17"
    text: "A section's semaphores are to be replaced by colour light signals. Give four benefits that this will bring."
    points:
      - text: The aspects are the same by day and by night.
        phrases: [same|identical|alike day night, no difference day night]
      - text: The signals can be seen from further away.
        phrases: [better|good|improved|longer|greater|more|excellent visibility, seen|visible further|farther|far|long|longer|greater]
      - text: They stand at the Loco Pilot's eye level.
        phrases: [eye level|height]
      - text: There is no arm to droop.
        phrases: [no droop|drooping|sag, droop|drooping eliminated|avoided]
      - text: Four aspects can be shown.
        phrases: [four|4|more aspects]
      - text: There are no moving parts to wear.
        phrases: [no moving part, no wear, no mechanical transmission|part, less|low|easy|easier maintenance]
      - text: They can be worked from a long way off.
        phrases: [long|longer range operation, worked|operated long|longer|greater distance]
      - text: No oil lamps have to be lit by staff.
        phrases: [no kerosene|oil]
    needed: 4
    model_answer: The aspects are the same by day and by night. Visibility is better. Four aspects can be shown. There are no moving parts. No kerosene is needed.
    explanation: "The gains fall to the Loco Pilot, who gets one clear set of aspects at eye level, and to the maintainer, who is rid of wires, arms and oil lamps. The price is dependence on an electric supply."

  - id: s1-04-upper-quadrant-stop
    type: match
    level: basic
    source: "IRISET S-1 4.12(a)"
    text: "Match each position of the arm of an upper quadrant stop signal to the light that it shows at night."
    pairs:
      - {prompt: Horizontal, answer: Red}
      - {prompt: 45° above the horizontal, answer: One yellow}
      - {prompt: Vertical, answer: Green}
    distractors: [Two yellows, Green above red]
    explanation: "The three positions are Stop, Caution and Proceed. Two yellows appear only on the Distant in this system."

  - id: s1-04-restrictiveness
    type: order
    level: basic
    source: "IRISET S-1 4.17"
    text: "Put the aspects of a four-aspect signal in order, from the most restrictive to the least."
    items: [Stop, Caution, Attention, Proceed]
    explanation: "They are red, yellow, double yellow and green. Two yellows are less restrictive than one, since they mean that the next signal is OFF."

  - id: s1-04-warner-below-stop-count
    type: numeric
    level: intermediate
    source: "IRISET S-1 4.9"
    text: "A lower quadrant stop signal has a Warner below it on the same post. How many different aspects can the pair validly display?"
    answers: [3]
    explanation: "They are Stop (both arms ON), Proceed with Caution (only the stop arm OFF) and Proceed (both OFF). The fourth combination, with only the Warner OFF, is mechanically prevented."

  - id: s1-04-permissive-and-absolute
    type: cloze
    level: basic
    source: "IRISET S-1 4.15"
    text: "Signals fall into two classes. Those that a train may pass at ON in the ordinary course are [[1]] signals. Those that it may not pass at ON without special authority are [[2]] signals."
    gaps:
      - {type: short, answers: ["permissive*", "a permissive*"]}
      - {type: short, answers: ["absolute*", "an absolute*", stop, "stop signal*", "a stop signal"]}
    explanation: "Warners and Distants are permissive, since they only warn. Stop signals are absolute."

  - id: s1-04-warner-conditions
    type: multiple
    level: intermediate
    source: "IRISET S-1 4.7"
    text: "Which of these must be true before the Warner of a two-aspect station can be taken OFF?"
    options:
      - {text: "The route is set for the main line", correct: true}
      - {text: "The Home for that line is OFF", correct: true}
      - {text: "The Warner of the next station is OFF"}
      - {text: "Every loop line is unoccupied"}
      - {text: "The last stop signal is OFF", correct: true}
    explanation: "The Warner promises an unchecked run through this station on its fastest line, so one stop signal at ON is enough to hold it. It promises nothing about the loops or the next station."
