<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.chiral.feature" version="0.0.0">
    <category name="chiral"/>
  </feature>
  <category-def name="chiral" label="Chiral"/>
</site>
