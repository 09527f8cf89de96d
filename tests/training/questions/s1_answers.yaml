# Model-written answers to the bank's typed questions on S-1, in other words than the keys.
# Each "right" one must earn full marks, and each "wrong" one less than half.
s1-01-centralised-traffic-control:
  right: [Centralized Traffic Control, ctc, Centralised traffic control (CTC)]
  wrong: [Route relay interlocking]
s1-02-fouling-mark:
  right: [Fouling Mark., the fouling mark]
  wrong: [Shunting limit]
s1-02-block-section:
  right: [Block Section, the block-section]
  wrong: [station section]
s1-02-approach-lighting:
  right: [Approach lighting, approach lit signals]
  wrong: [approach locking]
s1-03-permission-name:
  right: [Line Clear, Permission to approach]
  wrong: [authority to proceed]
s1-05-first-stop-signal:
  right: [Home, The Home signal]
  wrong: [Routing Home, Distant]
s1-09-abbreviation-ebd:
  right: [Emergency Braking Distance, emergency breaking distance]
  wrong: [effective braking distance]
s1-21-parent-station:
  right: [Parent station, controlling station]
  wrong: [block station]
s1-03-space-interval:
  right:
    - Between two stations the line forms a block section. At a time only one train is permitted in it. The SM in advance sends train out of section after the complete arrival, and then gives line clear for the next train.
    - The track is split up into block sections. Only one train may be in a section at a time. The station ahead informs the rear station once the train has reached it.
    - Line is made into blocks. Second train cannot enter till the first has cleared. SM at the other end confirms arrival by block instrument.
  wrong:
    - Trains are started one after another at a fixed gap of time. The station master notes the departure time and allows the next train to enter the block after fifteen minutes. The driver keeps a lookout for the train ahead.
    - Trains are sent at a fixed time gap, and each driver keeps a good lookout for the train ahead.
s1-04-colour-light-advantages:
  right:
    - The aspects are the same by day and by night, so the driver is not confused. They can be seen from a longer distance. There are no moving parts, so there is less wear and tear. Four aspects can be shown on one signal.
    - Day and night indications are identical. They can be seen from a long distance. No wear and tear. Kerosene is not required.
    - Good visibility, fixed at driver's eye level, 4 aspects possible, less maintenance.
  wrong:
    - They need no power. No overlap is needed. They are cheaper.
s1-05-distant-control-chart:
  right:
    - "Stopping at home: attention. Loop line: attention. Stopping at main starter: proceed. Run through: proceed."
    - Two yellows if the Home is red. Two yellows for the loop. Green if it stops on the main line. Green for a through train.
  wrong:
    - For a stop at the Home it shows yellow. For a loop it shows green. For a stop at the main line Starter it shows double yellow. For a run through it shows green.
s1-05-double-distant-benefits:
  right:
    - Driver gets sufficient braking distance. Goods warning board is not required.
    - It permits high speed. The LP knows the position of the home well in advance.
  wrong:
    - The overlap can be dispensed with. The Home needs no route indicator.
s1-07-markers:
  right:
    - P - distant signal. G - gate signal. A - automatic signal. C - calling on signal.
    - R is for a repeater. IB is for the IBS. G is at an LC gate. P is on permissive signals.
  wrong:
    - P is for passenger lines. G is for goods lines. C is for caution. R is for a routing signal.
s1-07-co-acting-and-repeating:
  right:
    - Co-acting is fixed below the main signal so that one of them is always visible. Repeater is placed before the signal. It informs the driver whether that signal is on or off.
    - A coacting signal shares the post of the main signal, where an overbridge blocks the view. A repeating signal is on a separate post, where a curve prevents sighting.
  wrong:
    - A co-acting signal is placed on a separate post in rear of the main signal, to tell the driver its aspect in advance. A repeating signal is a duplicate on the same post, so that one of the two is always visible.
    - The co-acting signal stands in rear of the main signal. The repeating signal is on the same post.
    - Both are used for shunting, and both are fixed below the Starter.
s1-07-limit-boards:
  right:
    - SLB is given on single line in place of the advanced starter. BSLB is given on double line when the outermost point is trailing. Both are 180 metres from the home.
  wrong:
    - The Shunting Limit Board is used on double line where the first points are trailing. The Block Section Limit Board is used on single line for shunting in the face of an approaching train. Both stand 400 m from the Home.
    - The SLB is used on double line. The BSLB is used on single line. They are 120 m from the Home.
s1-08-overlap-explained:
  right:
    - It is the adequate distance kept clear beyond a stop signal. It prevents a collision if the train passes the signal at ON. In multiple aspect signalling the driver gets advance information of the signal, so less overlap is enough.
    - It is the extra track kept free ahead of a stop signal. It avoids a collision if the driver overshoots. In MACLS the driver gets prior warning of the red.
    - Adequate distance beyond a stop signal. It gives a margin of safety. With more aspects the speed is already reduced.
  wrong:
    - It is the distance between the Distant and the Home, and depends on the length of the train.
s1-09-why-it-varies:
  right:
    - Different weight of train, poor brake power, rain on the rails.
    - The wind was behind one of them. One was fully loaded. The track was slippery.
  wrong:
    - The overlap was longer. The signal was a colour light.
s1-11-isolation-explained:
  right:
    - Separating a line from the adjoining lines so nothing can foul it. Needed when speed exceeds 50 kmph. Also needed between a passenger line and a siding. It is done by a derailing switch.
    - It prevents vehicles on other lines from obstructing the line. Required for run through at more than 50 km/h, and for passenger lines connected to goods lines. Sand hump.
  wrong:
    - It means keeping the signals at ON. It is compulsory above 100 km/h and at night.
s1-12-layout-for-crossing:
  right:
    - The two loops are on either side of the main line. Each loop ends in a sand hump at both ends. This gives the adequate distance and keeps an overshooting train away from the main line.
    - Provide two loops, one on either side of the main. Give sand humps at both ends. These act as a substitute for the overlap and give isolation.
    - The main line runs between the two loops. Each ends in a snag dead end, in lieu of adequate distance. An overshooting train cannot foul the main line.
  wrong:
    - Both loops are laid on the same side of the main line. Shunt signals are provided at their ends. These allow the trains to enter at full speed.
    - Both loops go on the platform side. A calling-on signal is fixed below each Home.
