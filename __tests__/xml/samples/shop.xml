<?xml version="1.0"?>
<shop xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <title>Shop</title>
    <limits>
        <size>large</size>
        <width>3</width>
        <ratios>1.5 2</ratios>
    </limits>
    <shelf path="food/fruit" order="1">
        <note>Fresh</note>
        <value name="label" xsi:type="string" translate="true" order="2">Fruit</value>
        <value name="unit" xsi:type="nothing"/>
    </shelf>
    <shelf path="AB"/>
    <link to="AB" id="first"/>
    <link to="food/fruit"/>
    <other kind="any"><free>text</free></other>
</shop>
