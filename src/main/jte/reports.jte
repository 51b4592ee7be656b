@import java.util.List
@import org.launchgate.admin.ReportItem
@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Pager
@import org.launchgate.admin.console.Show
@param Chrome chrome
@param List<ReportItem> reports
@param Pager pager
@template.part.page(chrome = chrome, title = "Restore reports", section = "redemptions", content = @`
  <div class="title">
    <div><h1>Restore reports</h1><span class="muted">Every report and correction, oldest first.</span></div>
    @template.part.redemptionTabs(true)
  </div>
  <div class="card scroll">
    @if(reports.isEmpty())
      <p class="empty">No report has come in.</p>
    @else
      <table>
        <thead><tr><th>Name</th><th>Registrar</th><th>Received</th><th>Reason</th><td></td></tr></thead>
        <tbody>
          @for(var report : reports)
            <tr>
              <td>@template.part.name(report.name())</td>
              <td><bdi>${report.registrar().value()}</bdi></td>
              <td class="time">${Show.time(report.received())}</td>
              <td class="proof"><div>${report.resReason()}</div></td>
              <td class="actions"><a href="${Show.link(report.name())}#reports">Read</a></td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  </div>
  @template.part.pager(pager)
`)
