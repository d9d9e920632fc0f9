const STOCKED =
  'MMR.READTABLE(MMR.EXAMPLE(), {"Demand (per year)","Demand";"Hours per year",4000;"Stock on hand",500})';

/** A formula for each function, and what it answers. Each works as it stands, on the paper's table. */
export const EXAMPLES: Readonly<Record<string, readonly [formula: string, meaning: string]>> = {
  TSTAR: ['=MMR.TSTAR(MMR.EXAMPLE())', 'gives 0.5982, in years.'],
  NSTAR: ['=MMR.NSTAR(MMR.EXAMPLE())', 'gives 3.'],
  COST: ['=MMR.COST(MMR.EXAMPLE())', 'gives 2,390,389 a year.'],
  TMIN: ['=MMR.TMIN(MMR.EXAMPLE())', 'gives 0, as that table has no setup times.'],
  UTILIZATION: ['=MMR.UTILIZATION(MMR.EXAMPLE())', 'is the share of the year that the machine works.'],
  SOLVE: ['=MMR.SOLVE(MMR.EXAMPLE(), 0.5)', 'prices a cycle of half a year, with the best shipments for it.'],
  PLAN: ['=MMR.PLAN(MMR.EXAMPLE())', 'lists what to make and buy of each product, and when.'],
  PROFILE: ['=MMR.PROFILE(MMR.EXAMPLE(), "Item 1")', "gives the points for a chart of that product's stock."],
  CHECK: ['=MMR.CHECK(MMR.EXAMPLE())', 'reports on that table.'],
  EXAMPLE: ['=MMR.EXAMPLE()', 'spills the table, with its header row.'],
  WHATIF: [
    '=MMR.COST(MMR.WHATIF(MMR.EXAMPLE(), "Demand", 1.1, "scale"))',
    'is the least cost if every demand is a tenth higher.',
  ],
  SCENARIO: [
    '=MMR.COST(MMR.SCENARIO(MMR.EXAMPLE(), {"Scenario","Input","How","Value";"Boom","Demand","scale",1.2}, "Boom"))',
    'is the least cost in that scenario. A range of cells works in place of the list.',
  ],
  WITHBESTMIX: ['=MMR.WHEEL(MMR.WITHBESTMIX(MMR.EXAMPLE()))', 'finds the wheel for the best mix.'],
  WITHBESTLINES: [
    '=MMR.MACHINES(MMR.WITHBESTLINES(MMR.EXAMPLE(), 0.9))',
    'prices each machine once products are on their best lines. That table has no choice to make.',
  ],
  SWEEP: [
    '=MMR.SWEEP(MMR.EXAMPLE(), "Outsourced share", {0.2,0.4,0.6}, "Cycle time, Total cost")',
    'solves the table at three shares.',
  ],
  GRID: [
    '=MMR.GRID(MMR.EXAMPLE(), "Cycle time", {0.4,0.6,0.8}, "Shipments", {2,3,4})',
    'prices nine policies.',
  ],
  TORNADO: ['=MMR.TORNADO(MMR.EXAMPLE(), 0.2)', 'ranks the inputs by what a change of 20% does to the cost.'],
  BREAKEVEN: [
    '=MMR.BREAKEVEN(MMR.EXAMPLE(), "Outsourced share")',
    'gives 0.6158, the share at which the plan costs as much as buying everything.',
  ],
  BESTMIX: ['=MMR.BESTMIX(MMR.EXAMPLE(), 0.85)', 'chooses the shares with the machine at most 85% loaded.'],
  RISK: ['=MMR.RISK(MMR.EXAMPLE())', 'shows how far random defect rates move the cost.'],
  SCHEDULE: ['=MMR.SCHEDULE(MMR.EXAMPLE())', 'lists the five runs of a cycle.'],
  SPIDER: [
    '=MMR.SPIDER(MMR.EXAMPLE(), {0.8,1,1.2}, "Demand, Unit cost")',
    'compares two inputs, a fifth down and up.',
  ],
  CURRENT: ['=MMR.CURRENT(MMR.EXAMPLE(), "Demand")', 'gives 3,400, the mean demand.'],
  INPUTS: [
    '=MMR.INPUTS(MMR.EXAMPLE(), "Overall scrap share")',
    'works out a column that the table does not have.',
  ],
  MIXCURVE: ['=MMR.MIXCURVE(MMR.EXAMPLE(), {0.5,0.75,1})', 'prices the best mix at three loads.'],
  RISKBINS: ['=MMR.RISKBINS(MMR.EXAMPLE())', 'counts the costs behind `MMR.RISK`.'],
  EXPLAIN: ['=MMR.EXPLAIN(MMR.EXAMPLE(), "Make or buy")', 'says whether buying everything would cost less.'],
  EXPLAINSWEEP: [
    '=MMR.EXPLAINSWEEP(MMR.EXAMPLE(), "Outsourced share", {0.2,0.4,0.6})',
    'sums up the example of `SWEEP`.',
  ],
  TABLE: ['=MMR.TABLE(MMR.EXAMPLE())', 'gives what `READTABLE` gives.'],
  READTABLE: [
    '=MMR.COST(MMR.READTABLE(MMR.EXAMPLE(), {"Outsourced share",0.5}))',
    'prices the table with half of every product bought.',
  ],
  MACHINES: ['=MMR.MACHINES(MMR.EXAMPLE())', 'gives one row, as that table names no machine.'],
  WHEEL: ['=MMR.WHEEL(MMR.EXAMPLE())', 'gives each product a frequency of its own.'],
  RUNS: [
    '=MMR.RUNS(MMR.EXAMPLE(), 0.9, 1/52)',
    'lists the runs of a wheel in whole weeks, within a load of 90%.',
  ],
  WHEELVIEW: [
    '=MMR.WHEELVIEW(MMR.EXAMPLE(), "Costs", 1, 1/52)',
    'sets a weekly wheel beside the common cycle and the lower bound.',
  ],
  ORDERS: [
    `=MMR.ORDERS(${STOCKED}, "2027-01-04", 26)`,
    'lists half a year of orders, from 500 of each product.',
  ],
  PROJECTION: [
    `=MMR.PROJECTION(${STOCKED}, {"Product","Setup starts","Made";"Item 1","2027-01-11 06:00",900}, "2027-01-04", 4)`,
    'follows the stocks for four weeks, with one order.',
  ],
  VIEW: [
    `=MMR.VIEW(${STOCKED}, "Order load", {"Product","Setup starts","Made";"Item 1","2027-01-11 06:00",900}, "2027-01-04")`,
    "shows that order's hours, week by week.",
  ],
  SAFETY: [
    '=MMR.SAFETY(MMR.WHATIF(MMR.EXAMPLE(), "Demand deviation", 300), 0.95)',
    'sizes the stock that avoids a shortage in 95% of cycles.',
  ],
  EXPEDITE: [
    '=MMR.COST(MMR.EXPEDITE(MMR.EXAMPLE(), 0.5, 0.1, 0.25))',
    'is the cost with a machine 50% faster, setups 10% dearer and units 25% dearer.',
  ],
  PERIODLENGTH: [
    '=MMR.PERIODLENGTH(MMR.READTABLE(MMR.EXAMPLE(), {"Demand (per year)","Demand"}), "weeks")',
    'is 52, the number to multiply a time by to get weeks.',
  ],
  SAFETYCURVE: [
    '=MMR.SAFETYCURVE(MMR.WHATIF(MMR.EXAMPLE(), "Demand deviation", 300), {0.9,0.95,0.99})',
    'prices three service levels.',
  ],
  SPEEDORBUY: [
    '=MMR.SPEEDORBUY(MMR.EXAMPLE(), {0.25,0.35}, 0.2, 0.5)',
    'compares both ways at two loads, if twice the speed makes setups 20% dearer and units 50% dearer.',
  ],
  EXPLAINGRID: [
    '=MMR.EXPLAINGRID(MMR.EXAMPLE(), "Cycle time", {0.4,0.6,0.8}, "Shipments", {2,3,4})',
    'sums up the example of `GRID`.',
  ],
};
