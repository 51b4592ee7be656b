@import java.util.List
@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Show
@import org.launchgate.names.DomainName
@param Chrome chrome
@param String typed
@param List<DomainName> names
@param boolean more
@template.part.page(chrome = chrome, title = "Search", typed = typed, content = @`
  <div class="title">
    <div>
      <h1>Names with “<bdi>${typed}</bdi>”</h1>
      <span class="muted">${more ? "The first " + names.size() + ". Type more to narrow them down." : Show.count(names.size(), "name")}</span>
    </div>
  </div>
  @if(names.isEmpty())
    <p class="card empty">The gateway knows no such name. The registry may still have it.</p>
  @else
    <ul class="card found">
      @for(var name : names)
        <li>@template.part.name(name)</li>
      @endfor
    </ul>
  @endif
`)
