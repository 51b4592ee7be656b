@import java.util.List
@import org.launchgate.admin.ZoneItem
@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Pager
@import org.launchgate.admin.console.QueueRow
@import org.launchgate.admin.console.Show
@import org.launchgate.canonical.LaunchStatus
@import org.launchgate.names.Words
@import org.launchgate.store.ApplicationFilter
@param Chrome chrome
@param List<QueueRow> rows
@param ApplicationFilter filter
@param List<ZoneItem> zones
@param Pager pager
@template.part.page(chrome = chrome, title = "Review", section = "review", content = @`
  <div class="title"><h1>Review</h1><span class="muted">Oldest first</span></div>
  <form class="filters" action="/console/applications">
    <label>Status
      <select name="status">
        <option value="">Any</option>
        @for(var status : LaunchStatus.values())
          <option value="${Words.of(status)}" selected="${status == filter.status()}">${Show.words(status)}</option>
        @endfor
      </select>
    </label>
    <label>Zone
      <select name="zone">
        <option value="">Any</option>
        @for(var zone : zones)
          <option selected="${zone.name().equals(filter.zone())}">${zone.name()}</option>
        @endfor
      </select>
    </label>
    <label>Phase
      <select name="phase">
        <option value="">Any</option>
        @for(String phase : zones.stream().flatMap(zone -> zone.phases().stream()).map(ZoneItem.PhaseItem::id).distinct().toList())
          <option selected="${phase.equals(filter.phase())}">${phase}</option>
        @endfor
      </select>
    </label>
    <label>Registrar <input name="registrar" value="${filter.registrar() == null ? "" : filter.registrar().value()}"></label>
    <label>Exact name <input name="name" value="${filter.name() == null ? "" : filter.name().unicode()}"></label>
    <button>Filter</button>
  </form>
  <div class="card">
    @if(rows.isEmpty())
      <p class="empty">${filter.status() == LaunchStatus.PENDING_VALIDATION ? "Nothing here waits for review." : "No application matches."}</p>
    @else
      @template.part.queueTable(rows)
    @endif
  </div>
  @template.part.pager(pager)
`)
