@import org.launchgate.admin.console.Pager
@param Pager pager
@if(pager.first() != null || pager.next() != null)
  <nav class="pager" aria-label="Pages">
    @if(pager.first() != null)
      <a class="button" href="${pager.first()}">First page</a>
    @endif
    @if(pager.next() != null)
      <a class="button" href="${pager.next()}" rel="next">Next page</a>
    @endif
  </nav>
@endif
