@param String label
@param String value
@if(value != null && !value.isBlank())
  <dt>${label}</dt>
  <dd><bdi>${value}</bdi></dd>
@endif
