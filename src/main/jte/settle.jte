@import java.util.List
@import org.launchgate.admin.SettlementReport
@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Pager
@import org.launchgate.admin.console.Show
@import org.launchgate.launch.Settlement
@param Chrome chrome
@param String zone
@param String phase
@param SettlementReport report
@param String plan
@param List<Settlement.Step> steps
@param Pager pager
@template.part.page(chrome = chrome, title = "Settle " + phase, section = "review", content = @`
  <div class="title">
    <div><h1>Settle ${phase} in .${zone}</h1><span class="muted">A preview: nothing has changed yet. An allocation cannot be undone.</span></div>
    @if(report.phaseEnded() && report.allocate() + report.contest() > 0)
      <form action="/console/settle" method="post">
        @template.part.csrf(chrome)
        <input type="hidden" name="zone" value="${zone}">
        <input type="hidden" name="phase" value="${phase}">
        <input type="hidden" name="plan" value="${plan}">
        <button class="primary">Settle, and allocate ${Show.count(report.allocate(), "name")}</button>
      </form>
    @endif
  </div>
  @if(!report.phaseEnded())
    <p class="banner warn">The phase has not ended, so it cannot be settled yet.</p>
  @endif
  <div class="tiles">
    <div class="card tile"><span>To allocate</span><strong>${Show.number(report.allocate())}</strong><small>one validated application</small></div>
    <div class="card tile"><span>Contested</span><strong>${Show.number(report.contest())}</strong><small>the rivals will await your choice</small></div>
    <div class="card tile"><span>Left alone</span><strong>${Show.number(report.leave())}</strong><small>something must be decided first</small></div>
  </div>
  <div class="card">
    @if(steps.isEmpty())
      <p class="empty">The phase has no undecided application.</p>
    @else
      <div class="scroll">
        <table>
          <thead><tr><th>Name</th><th class="number">Applications</th><th>Outcome</th></tr></thead>
          <tbody>
            @for(var step : steps)
              <tr>
                <td>@template.part.name(step.name())</td>
                <td class="number">${Show.number(step.applications())}</td>
                <td>@template.part.badge(step.action()) <span class="muted">${step.why()}</span></td>
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
    @endif
  </div>
  @template.part.pager(pager)
`)
