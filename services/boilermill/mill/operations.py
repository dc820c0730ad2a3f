"""The mill service's operations."""

from boilermill.mill.physics.demand import demand_of
from boilermill.mill.physics.feed import vapor, vapor_enthalpy
from boilermill.mill.physics.sums import total
from boilermill.mill.physics.system import solve_system
from boilermill.mill.physics.verdict import judge
from boilermill.mill.spec import Mill
from boilermill_shared.calls import Operations
from boilermill_shared.journal import Journal
from boilermill_shared.messages.common import Balance, Closure
from boilermill_shared.messages.mill import MillAnswer, MillRequest


def solve(request: MillRequest[Mill], journal: Journal) -> MillAnswer:
    s = solve_system(request, journal)
    t = s.solution.temperature
    demand = None if request.supply is None else demand_of(s)
    if not request.final:
        return MillAnswer(s.inlet_temperature, t, s.inlet_agent, demand)
    dew_point = judge(s, journal)
    outlet = s.solution.combined.outlet.plus(vapor(s.evaporated, t)).at(t)
    cold = s.site.cold_air.enthalpy
    agent_in = total(d.heat for d in s.ducts) + s.seal_air * cold
    evaporation = s.evaporated * (vapor_enthalpy(t) - 4.19 * s.feed.temperature)
    heats = {
        "agent_in": agent_in,
        "leakage": s.leakage * cold,
        "grinding": s.grinding_heat,
        "agent_out": s.solution.combined.outlet.enthalpy_at(t),
        "evaporation": evaporation,
        "fuel_heating": s.balance.drying.heat_at(t) - evaporation,
        "loss": s.losses.fixed_heat + s.losses.heat_share * agent_in,
    }
    terms = list(heats.values())
    figures = {
        "evaporated_moisture": s.evaporated,
        "inlet_agent": s.inlet_agent,
        "outlet_agent": outlet.mass,
        "inlet_temperature": s.inlet_temperature,
        "outlet_temperature": t,
        "oxygen_dry": outlet.oxygen_dry,
        "dew_point": dew_point,
        "leakage_excess_air": s.site.air_share(s.all_leakage),
        "heat_balance": heats,
        "drying_agent": [{"ratio": ratio} for ratio in s.solution.ratios],
    }
    closure = Closure(
        Balance(s.inlet_agent + s.leakage + s.evaporated, outlet.mass),
        Balance(total(terms[:3]), total(terms[3:])),
    )
    flow = s.site.flow_of(s.site.blend)
    return MillAnswer(s.inlet_temperature, t, s.inlet_agent, demand, flow, {"mill": figures}, closure)


OPERATIONS: Operations = {"solve": solve}
