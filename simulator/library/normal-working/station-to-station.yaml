format: 1
name: station-to-station
bank: normal-working
order: 15
title: From station to station
summary: Pass one train between two stations. Two Station Masters and a Loco Pilot can work it together.
briefing: >-
  You are the Station Master on duty at Bhimsagar. {number} Up is ready to leave Amarkot Road and is booked to stop
  here. Receive it on the Up main line. When it is in and you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "77683", kind: demu}
  - [{start: "10:20"}, {start: "13:45"}, {start: "07:35"}]
stage:
  - time {start}
  - train T1 at A.up.main-starter rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for {number}.
    when: AB.up.block given=true
  - text: Bring {number} to a stand on the Up main line.
    when: T1 berthed_on=B.up.main
partners:
  - role: A.sm
    briefing: >-
      You are the Station Master on duty at Amarkot Road. {number} Up is standing at your Up main Starter, ready to
      leave. Obtain Line Clear from Bhimsagar and start it.
    goals:
      - text: Obtain Line Clear for {number}.
        when: AB.up.block state=line-clear
      - text: Send {number} into the block section.
        when: AB.up.block state=train-on-line
  - role: T1.lp
    briefing: >-
      You are the Loco Pilot of {number} Up, standing at the Up main Starter at Amarkot Road. Run to Bhimsagar as the
      signals allow, and stop there.
    goals:
      - text: Bring {number} to a stand at Bhimsagar.
        when: T1 berthed_at=B
solution:
  - until AB.up.block asked=true
  - do: B.sm give-line-clear AB.up.block
    why: The last train is in, your Home is at ON and the line is free, so give Line Clear with a private number.
  - until AB.up.block state=train-on-line
  - do: B.sm route B.up.home main
    why: The train has entered the section. Set its route now, so that it is not checked at the Distant.
  - until T1 berthed_on=B.up.main
