@import java.util.List
@param List<String> warnings
@if(!warnings.isEmpty())
  <ul class="banner warn" aria-label="Warnings">
    @for(String warning : warnings)
      <li>${warning}</li>
    @endfor
  </ul>
@endif
