@import java.util.List
@import org.launchgate.admin.RedemptionItem
@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Show
@param List<RedemptionItem> items
@param Chrome chrome
<div class="scroll">
  <table>
    <thead><tr><th>Name</th><th>Registrar</th><th>Status</th><th>Deleted</th><th>Restorable until</th><th>Report due</th><th>Purge</th></tr></thead>
    <tbody>
      @for(var item : items)
        <tr>
          <td>@template.part.name(item.name())</td>
          <td><bdi>${item.registrar().value()}</bdi></td>
          <td>@template.part.badge(item.status())</td>
          <td>@template.part.when(item.deleted(), chrome)</td>
          <td>@template.part.when(item.redemptionEnds(), chrome)</td>
          <td>
            @if(item.reported())
              <a href="${Show.link(item.name())}#reports">Received</a>
            @else
              @template.part.when(item.restoreDeadline(), chrome)
            @endif
          </td>
          <td>@template.part.when(item.purgeAt(), chrome)</td>
        </tr>
      @endfor
    </tbody>
  </table>
</div>
