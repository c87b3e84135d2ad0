<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. Corrections are welcome. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
<name>RsuPlanner</name>
<message>
  <source>rsu, roadside units, v2x, v2i, c-v2x, c-its, its-g5, dsrc, vanet, connected vehicles</source>
  <translation>rsu, unidades de beira de via, unidades de beira de estrada, unidades de acostamento, redes veiculares, veículos conectados</translation>
</message>
<message>
  <source>Example: {command}</source>
  <translation>Exemplo: {command}</translation>
</message>
<message>
  <source>HTML files</source>
  <translation>Arquivos HTML</translation>
</message>
<message>
  <source>Sample buildings</source>
  <translation>Edificações de exemplo</translation>
</message>
<message>
  <source>Sample roads</source>
  <translation>Vias de exemplo</translation>
</message>
<message>
  <source>Simulated fixes</source>
  <translation>Posições simuladas</translation>
</message>
<message>
  <source>Sample counts</source>
  <translation>Contagens de exemplo</translation>
</message>
<message>
  <source>Sample signals</source>
  <translation>Semáforos de exemplo</translation>
</message>
<message>
  <source>New unit</source>
  <translation>Nova unidade</translation>
</message>
<message>
  <source>Existing unit</source>
  <translation>Unidade existente</translation>
</message>
<message>
  <source>No traffic</source>
  <translation>Sem tráfego</translation>
</message>
<message>
  <source>All covered</source>
  <translation>Todos cobertos</translation>
</message>
<message>
  <source>With signals</source>
  <translation>Com semáforo</translation>
</message>
<message>
  <source>Without signals</source>
  <translation>Sem semáforo</translation>
</message>
<message>
  <source>At an intersection</source>
  <translation>Em um cruzamento</translation>
</message>
<message>
  <source>Along a road</source>
  <translation>Ao longo de uma via</translation>
</message>
<message>
  <source>Count that is met</source>
  <translation>Contagem atingida</translation>
</message>
<message>
  <source>Count that is missed</source>
  <translation>Contagem não atingida</translation>
</message>
<message>
  <source>Count that is not used</source>
  <translation>Contagem não usada</translation>
</message>
<message>
  <source>The temporal controller is set for other layers, and was not changed.</source>
  <translation>O Controlador Temporal está configurado para outras camadas e não foi alterado.</translation>
</message>
<message>
  <source>Set it for the mobile units</source>
  <translation>Configurar para as unidades móveis</translation>
</message>
<message>
  <source>Open the sample town</source>
  <translation>Abrir a cidade de exemplo</translation>
</message>
<message>
  <source>Manual</source>
  <translation>Manual</translation>
</message>
<message>
  <source>it is empty</source>
  <translation>está vazio</translation>
</message>
<message>
  <source>{parameter} is needed, and is not set.</source>
  <translation>É preciso definir {parameter}.</translation>
</message>
<message>
  <source>"{crs}" is not a known CRS. Give a code such as EPSG:4326.</source>
  <translation>"{crs}" não é um SRC conhecido. Informe um código como EPSG:4326.</translation>
</message>
<message>
  <source>{parameter} is "{value}". Give a plain number, with no unit or thousands separator.</source>
  <translation>{parameter} é "{value}". Informe um número simples, sem unidade nem separador de milhar.</translation>
</message>
<message>
  <source>A private plan cannot limit the number of features, because one vehicle would push another out. Clear the limit in the advanced options of TRACES.</source>
  <translation>Um plano privado não pode limitar o número de feições, porque um veículo tiraria o lugar de outro. Remova o limite nas opções avançadas de TRACES.</translation>
</message>
<message>
  <source>A private plan cannot read the curves of "{name}". Run Segmentize by maximum angle on the layer.</source>
  <translation>Um plano privado não pode ler as curvas de "{name}". Execute Segmentar pelo ângulo máximo na camada.</translation>
</message>
<message>
  <source>A private plan cannot read "{name}", because QGIS takes its type of geometry from its first features, and they have none. Save it as a layer of points or lines, or as a table with no geometry.</source>
  <translation>Um plano privado não pode ler "{name}", porque o QGIS obtém o tipo de geometria das primeiras feições, e elas não têm geometria. Salve como camada de pontos ou de linhas, ou como tabela sem geometria.</translation>
</message>
<message>
  <source>Pages: {count:,}.</source>
  <translation>Páginas: {count:,}.</translation>
</message>
<message>
  <source>the written file is incomplete</source>
  <translation>o arquivo gravado está incompleto</translation>
</message>
<message>
  <source>Page {page} of {pages}</source>
  <translation>Página {page} de {pages}</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Unidade</translation>
</message>
<message>
  <source>This unit</source>
  <translation>Esta unidade</translation>
</message>
<message>
  <source>Other units</source>
  <translation>Outras unidades</translation>
</message>
<message>
  <source>Further fields</source>
  <translation>Outros campos</translation>
</message>
<message>
  <source>N</source>
  <translation>N</translation>
</message>
<message>
  <source>Layer "{layer}" is being edited, so "{name}" cannot be replaced. Stop editing it, or choose another name.</source>
  <translation>A camada "{layer}" está em edição, por isso "{name}" não pode ser substituído. Encerre a edição ou escolha outro nome.</translation>
</message>
<message>
  <source>"{name}" has several layers, and writing it would replace them all. Choose a new name, or a GeoPackage.</source>
  <translation>"{name}" tem várias camadas, e gravá-lo substituiria todas. Escolha um novo nome ou um GeoPackage.</translation>
</message>
<message>
  <source>The format of "{name}" cannot hold this output, or this QGIS cannot write it. Choose another, such as .gpkg.</source>
  <translation>O formato de "{name}" não comporta esta saída, ou este QGIS não consegue gravá-lo. Escolha outro, como .gpkg.</translation>
</message>
<message>
  <source>GPX needs a CRS, and the traces have none. Set TRACE_CRS.</source>
  <translation>GPX requer um SRC, e os rastros não têm nenhum. Defina TRACE_CRS.</translation>
</message>
<message>
  <source>There are {count:,} sites, and among buildings the limit is {limit:,}. Filter the sites, or plan one district at a time.</source>
  <translation>Há {count:,} locais, e entre edificações o limite é {limit:,}. Filtre os locais ou planeje um bairro de cada vez.</translation>
</message>
<message>
  <source>With this LINK_BUDGET, no unit reaches further than {metres:,.0f} m.</source>
  <translation>Com este LINK_BUDGET, nenhuma unidade alcança mais de {metres:,.0f} m.</translation>
</message>
<message>
  <source>Among the buildings, the median site reaches {share:.0%} of its disc.</source>
  <translation>Entre as edificações, o local mediano alcança {share:.0%} do seu disco.</translation>
</message>
<message>
  <source>No building of "{name}" is near a site, so every unit reaches its whole disc. Check that the layer is of this place, and check its CRS.</source>
  <translation>Nenhuma edificação de "{name}" fica perto de um local, então cada unidade alcança todo o seu disco. Verifique se a camada é deste lugar e confira o SRC dela.</translation>
</message>
<message>
  <source>The buildings of "{name}" cover only some of the sites: {bare:,} of {count:,} lie beyond that area, and reach their whole disc. The plan will favour those. Give buildings for the whole area, unless that is open country.</source>
  <translation>As edificações de "{name}" abrangem só parte dos locais: {bare:,} de {count:,} ficam fora da área delas e alcançam todo o seu disco. O plano favorecerá esses locais. Informe edificações para toda a área, a menos que ali seja campo aberto.</translation>
</message>
<message>
  <source>Polygons of STUDY_AREA that are not valid: {repaired:,}; features skipped because they have no area: {skipped:,}.</source>
  <translation>Polígonos inválidos em STUDY_AREA: {repaired:,}; feições ignoradas por não terem área: {skipped:,}.</translation>
</message>
<message>
  <source>No polygon of "{name}" has an area. Choose another layer.</source>
  <translation>Nenhum polígono de "{name}" tem área. Escolha outra camada.</translation>
</message>
<message>
  <source>"{name}" was planned among buildings, and none are given, so its coverage is too high here. Set BUILDINGS.</source>
  <translation>"{name}" foi planejado entre edifícios, e nenhum foi informado, por isso a cobertura aqui é alta demais. Defina BUILDINGS.</translation>
</message>
<message>
  <source>Each unit covers a disc with the radius in its field "{field}". Set RANGE to use another.</source>
  <translation>Cada unidade cobre um disco com o raio do seu campo "{field}". Defina RANGE para usar outro.</translation>
</message>
<message>
  <source>Each unit of "{name}" covers the cell that it was planned on. If the plan was made with GRID, give that too, so that the same vehicles count.</source>
  <translation>Cada unidade de "{name}" cobre a célula em que foi planejada. Se o plano foi feito com GRID, informe-a também, para que contem os mesmos veículos.</translation>
</message>
<message>
  <source>"{name}" records no range and no cells, so each unit covers a cell of {size:g} m. Set RANGE or CELL_SIZE if it was planned otherwise.</source>
  <translation>"{name}" não registra alcance nem células, por isso cada unidade cobre uma célula de {size:g} m. Defina RANGE ou CELL_SIZE se o plano foi feito de outro modo.</translation>
</message>
<message>
  <source>"{name}" is measured on other cells than it was planned for. To use its own range or cells, leave CELL_SIZE and DIVISIONS empty.</source>
  <translation>"{name}" é medido em células diferentes das planejadas. Para usar o próprio alcance ou as próprias células, deixe CELL_SIZE e DIVISIONS vazios.</translation>
</message>
<message>
  <source>SITES gives no substitutes. {reason}</source>
  <translation>SITES não fornece substitutos. {reason}</translation>
</message>
<message>
  <source>Ranks repeat in "{name}". If it holds several plans, filter it to one.</source>
  <translation>Há valores de ordem repetidos em "{name}". Se a camada contém vários planos, filtre-a para um só.</translation>
</message>
<message>
  <source>The units of "{name}" were planned on different grids: see the field "{field}" of features {first} and {second}. Filter the layer to one plan, or delete that field.</source>
  <translation>As unidades de "{name}" foram planejadas em grades diferentes: veja o campo "{field}" das feições {first} e {second}. Filtre a camada para um só plano, ou exclua esse campo.</translation>
</message>
<message>
  <source>The grid that feature {row} of "{name}" records in "{field}" cannot be read: it was changed or cut short, or a field {further} is missing. Use the plan as it was written, or delete that field.</source>
  <translation>A grade que a feição {row} de "{name}" registra em "{field}" não pode ser lida: foi alterada ou truncada, ou falta um campo {further}. Use o plano como foi gravado, ou exclua esse campo.</translation>
</message>
<message>
  <source>Units of "{name}" that are not in a cell of the study area, or not at a site: {count:,}. They are listed, and cover nothing.</source>
  <translation>Unidades de "{name}" que não estão em uma célula da área de estudo ou em um local: {count:,}. São listadas, mas não cobrem nada.</translation>
</message>
<message>
  <source>Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: {kept:,}.</source>
  <translation>Grade: {columns:,} x {rows:,} células de {width:.4g} x {height:.4g} m em {crs}; mantidas: {kept:,}.</translation>
</message>
<message>
  <source>The radio range is not used: without SITES, a unit covers its cell.</source>
  <translation>O alcance do rádio não é usado: sem SITES, uma unidade cobre sua célula.</translation>
</message>
<message>
  <source>BUILDINGS needs units with a radio range, and grid cells have none. Give SITES, for example from Make sites from roads (rsu:makesites). To evaluate units, set RANGE.</source>
  <translation>BUILDINGS requer unidades com alcance de rádio, e as células da grade não o têm. Informe SITES, que Criar locais a partir de vias (rsu:makesites) pode gerar. Para avaliar unidades, defina RANGE.</translation>
</message>
<message>
  <source>LINK_BUDGET is not used: without BUILDINGS, a unit covers its zone.</source>
  <translation>LINK_BUDGET não é usado: sem BUILDINGS, uma unidade cobre sua zona.</translation>
</message>
<message>
  <source>The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} cells. Use larger cells or a smaller area, and look for features far from the rest.</source>
  <translation>A grade teria {columns:,} x {rows:,} células, e o limite é de {limit:,} células. Use células maiores ou uma área menor, e procure feições distantes das demais.</translation>
</message>
<message>
  <source>Each unit covers its cell, which is {size:,.0f} m across.</source>
  <translation>Cada unidade cobre sua célula, que tem {size:,.0f} m de lado.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Grade</translation>
</message>
<message>
  <source>Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or Create grid, and delete the cells that you do not need. Do not clip or reproject it.</source>
  <translation>A camada "{name}" não é uma grade de retângulos iguais e sem rotação. Faça uma com Construir grade ou Criar grade e exclua as células de que não precisa. Não a recorte nem a reprojete.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it cannot identify the sites. Choose another SITE_ID_FIELD.</source>
  <translation>O campo "{field}" de "{name}" está vazio ou repete um valor na feição {row}, então não pode identificar os locais. Escolha outro SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Points of "{name}" that lie far from the others: {count:,}. The first is in {row}, about {km:,.0f} km away. Check their coordinates for a wrong digit or sign, and for swapped x and y.</source>
  <translation>Pontos de "{name}" distantes dos outros: {count:,}. O primeiro está na {row}, a cerca de {km:,.0f} km. Verifique se há um dígito ou sinal errado nas coordenadas, ou x e y trocados.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and up to {limit:,}.</source>
  <translation>O campo "{field}" de "{name}" contém o alcance {value:g}. Informe metros acima de 0 e até {limit:,}.</translation>
</message>
<message>
  <source>Sites: {count:,}, identified by {field}.</source>
  <translation>Locais: {count:,}, identificados por {field}.</translation>
</message>
<message>
  <source>their row number</source>
  <translation>seu número de linha</translation>
</message>
<message>
  <source>Radio range: {range:,.10g} m.</source>
  <translation>Alcance do rádio: {range:,.10g} m.</translation>
</message>
<message>
  <source>Points of "{name}" with no range of their own: {count:,}. {range:g} m is used for them.</source>
  <translation>Pontos de "{name}" sem alcance próprio: {count:,}. Para eles, usa-se {range:g} m.</translation>
</message>
<message>
  <source>Each unit covers a disc, with a radius of up to {metres:,.0f} m.</source>
  <translation>Cada unidade cobre um disco, com raio de até {metres:,.0f} m.</translation>
</message>
<message>
  <source>Each unit reaches up to {metres:,.0f} m, and less behind buildings.</source>
  <translation>Cada unidade alcança até {metres:,.0f} m, e menos atrás de edifícios.</translation>
</message>
<message>
  <source>Adjacent flows needs grid cells, because sites have no neighbours. Choose another strategy, or leave SITES empty.</source>
  <translation>Fluxos adjacentes precisa de células de grade, pois locais não têm vizinhos. Escolha outra estratégia ou deixe SITES vazio.</translation>
</message>
<message>
  <source>measured</source>
  <translation>valor medido</translation>
</message>
<message>
  <source>estimated</source>
  <translation>valor estimado</translation>
</message>
<message>
  <source>simulated</source>
  <translation>simulada</translation>
</message>
<message>
  <source>scheduled</source>
  <translation>programada</translation>
</message>
<message>
  <source>The traffic is simulated, and the figures hold for it only.</source>
  <translation>O tráfego é simulado, e os números valem só para ele.</translation>
</message>
<message>
  <source>The traffic is a timetable, and the figures hold for it only.</source>
  <translation>O tráfego é uma tabela de horários, e os números valem só para ele.</translation>
</message>
<message>
  <source>Counts that the traffic was fitted to: {counts:,}; met with a GEH under 5: {met} %.</source>
  <translation>Contagens às quais o tráfego foi ajustado: {counts:,}; atingidas com GEH abaixo de 5: {met} %.</translation>
</message>
<message>
  <source>A count that the fit has not seen is missed by about {error} %.</source>
  <translation>Uma contagem que o ajuste não viu é errada em cerca de {error} %.</translation>
</message>
<message>
  <source>Missed: {count:,}</source>
  <translation>Não cobertos: {count:,}</translation>
</message>
<message>
  <source>Missed: {low:,} to {high:,}</source>
  <translation>Não cobertos: {low:,} a {high:,}</translation>
</message>
<message>
  <source>{purpose} needs the Python package {package}, which cannot be imported here. {remedy}</source>
  <translation>{purpose} requer o pacote Python {package}, que não pode ser importado aqui. {remedy}</translation>
</message>
<message>
  <source>Install it with: {command}</source>
  <translation>Instale-o com: {command}</translation>
</message>
<message>
  <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
  <translation>Execute isto no OSGeo4W Shell e reinicie o QGIS: {command}</translation>
</message>
<message>
  <source>Some QGIS builds for macOS, such as 3.44.4 to 3.44.6, come without it. Install the newest QGIS from qgis.org. Or run this in a terminal, then restart QGIS: {command}</source>
  <translation>Algumas versões do QGIS para macOS, como da 3.44.4 à 3.44.6, vêm sem ele. Instale o QGIS mais recente, de qgis.org. Ou execute isto em um terminal e reinicie o QGIS: {command}</translation>
</message>
<message>
  <source>Run this in a terminal, then restart QGIS: {command}</source>
  <translation>Execute isto em um terminal e reinicie o QGIS: {command}</translation>
</message>
<message>
  <source>The name "{name}" does not say which format is meant. Set FORMAT, or end the name in .kml, .gpx, .add.xml, .ini or .json.</source>
  <translation>O nome "{name}" não indica o formato. Defina FORMAT, ou termine o nome em .kml, .gpx, .add.xml, .ini ou .json.</translation>
</message>
<message>
  <source>FORMAT is {format}, and other programs would not take "{name}" for that. End the name in {ending}, or choose another format.</source>
  <translation>FORMAT é {format}, e outros programas não reconheceriam "{name}" como tal. Termine o nome em {ending}, ou escolha outro formato.</translation>
</message>
<message>
  <source>Cancelled. Nothing was written.</source>
  <translation>Cancelado. Nada foi gravado.</translation>
</message>
<message>
  <source>Cell</source>
  <translation>Célula</translation>
</message>
<message>
  <source>Row</source>
  <translation>Linha</translation>
</message>
<message>
  <source>Column</source>
  <translation>Coluna</translation>
</message>
<message>
  <source>Road length (m)</source>
  <translation>Comprimento de vias (m)</translation>
</message>
<message>
  <source>Rank</source>
  <translation>Ordem</translation>
</message>
<message>
  <source>Site</source>
  <translation>Local</translation>
</message>
<message>
  <source>Vehicles</source>
  <translation>Veículos</translation>
</message>
<message>
  <source>New vehicles</source>
  <translation>Novos veículos</translation>
</message>
<message>
  <source>Vehicles in this round</source>
  <translation>Veículos nesta rodada</translation>
</message>
<message>
  <source>Vehicles covered so far</source>
  <translation>Veículos cobertos até aqui</translation>
</message>
<message>
  <source>Coverage (%)</source>
  <translation>Cobertura (%)</translation>
</message>
<message>
  <source>Basis of the figures</source>
  <translation>Base dos números</translation>
</message>
<message>
  <source>Strategy</source>
  <translation>Estratégia</translation>
</message>
<message>
  <source>Cost</source>
  <translation>Custo</translation>
</message>
<message>
  <source>Cost so far</source>
  <translation>Custo acumulado</translation>
</message>
<message>
  <source>Longitude</source>
  <translation>Longitude</translation>
</message>
<message>
  <source>Latitude</source>
  <translation>Latitude</translation>
</message>
<message>
  <source>Range (m)</source>
  <translation>Alcance (m)</translation>
</message>
<message>
  <source>Longitude of the unit</source>
  <translation>Longitude da unidade</translation>
</message>
<message>
  <source>Latitude of the unit</source>
  <translation>Latitude da unidade</translation>
</message>
<message>
  <source>Range of the unit (m)</source>
  <translation>Alcance da unidade (m)</translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation>Tamanho da célula (m)</translation>
</message>
<message>
  <source>Cell size of the unit (m)</source>
  <translation>Tamanho da célula da unidade (m)</translation>
</message>
<message>
  <source>Street</source>
  <translation>Rua</translation>
</message>
<message>
  <source>Street of the unit</source>
  <translation>Rua da unidade</translation>
</message>
<message>
  <source>First contacts</source>
  <translation>Primeiros contatos</translation>
</message>
<message>
  <source>All contacts</source>
  <translation>Todos os contatos</translation>
</message>
<message>
  <source>Contact time (s)</source>
  <translation>Tempo de contato (s)</translation>
</message>
<message>
  <source>Vehicle</source>
  <translation>Veículo</translation>
</message>
<message>
  <source>Trip</source>
  <translation>Viagem</translation>
</message>
<message>
  <source>Covered</source>
  <translation>Coberto</translation>
</message>
<message>
  <source>Weight</source>
  <translation>Peso</translation>
</message>
<message>
  <source>Units</source>
  <translation>Unidades</translation>
</message>
<message>
  <source>Trip time (s)</source>
  <translation>Tempo de viagem (s)</translation>
</message>
<message>
  <source>Share of the trip in contact (%)</source>
  <translation>Parcela da viagem em contato (%)</translation>
</message>
<message>
  <source>Longest time without contact (s)</source>
  <translation>Maior tempo sem contato (s)</translation>
</message>
<message>
  <source>Covered area (sq km)</source>
  <translation>Área coberta (km²)</translation>
</message>
<message>
  <source>Covered area (%)</source>
  <translation>Área coberta (%)</translation>
</message>
<message>
  <source>Window</source>
  <translation>Janela</translation>
</message>
<message>
  <source>Start time</source>
  <translation>Início</translation>
</message>
<message>
  <source>End time</source>
  <translation>Fim</translation>
</message>
<message>
  <source>Distance moved (m)</source>
  <translation>Distância percorrida (m)</translation>
</message>
<message>
  <source>Coverage without moving (%)</source>
  <translation>Cobertura sem deslocamento (%)</translation>
</message>
<message>
  <source>Gain from moving (percentage points)</source>
  <translation>Ganho com o deslocamento (pontos percentuais)</translation>
</message>
<message>
  <source>Total vehicles</source>
  <translation>Total de veículos</translation>
</message>
<message>
  <source>Smallest count to publish</source>
  <translation>Menor contagem a publicar</translation>
</message>
<message>
  <source>From site</source>
  <translation>Do local</translation>
</message>
<message>
  <source>To site</source>
  <translation>Para o local</translation>
</message>
<message>
  <source>Road class</source>
  <translation>Classe da via</translation>
</message>
<message>
  <source>Name</source>
  <translation>Nome</translation>
</message>
<message>
  <source>One-way</source>
  <translation>Mão única</translation>
</message>
<message>
  <source>Speed (km/h)</source>
  <translation>Velocidade (km/h)</translation>
</message>
<message>
  <source>Road number</source>
  <translation>Número da via</translation>
</message>
<message>
  <source>Lanes</source>
  <translation>Faixas</translation>
</message>
<message>
  <source>Time</source>
  <translation>Horário</translation>
</message>
<message>
  <source>Units that moved (%)</source>
  <translation>Unidades deslocadas (%)</translation>
</message>
<message>
  <source>Coverage of the fixed plan (%)</source>
  <translation>Cobertura do plano fixo (%)</translation>
</message>
<message>
  <source>Gain over the fixed plan (percentage points)</source>
  <translation>Ganho sobre o plano fixo (pontos percentuais)</translation>
</message>
<message>
  <source>Link budget (dB)</source>
  <translation>Balanço de enlace (dB)</translation>
</message>
<message>
  <source>Vehicles missed</source>
  <translation>Veículos não cobertos</translation>
</message>
<message>
  <source>Vehicles missed (%)</source>
  <translation>Veículos não cobertos (%)</translation>
</message>
<message>
  <source>Covered by the other plan</source>
  <translation>Coberto pelo outro plano</translation>
</message>
<message>
  <source>Vehicle, as a number</source>
  <translation>Veículo, como número</translation>
</message>
<message>
  <source>Group</source>
  <translation>Grupo</translation>
</message>
<message>
  <source>Line</source>
  <translation>Linha</translation>
</message>
<message>
  <source>Counted</source>
  <translation>Contado</translation>
</message>
<message>
  <source>Modelled</source>
  <translation>Modelado</translation>
</message>
<message>
  <source>Modelled without this count</source>
  <translation>Modelado sem esta contagem</translation>
</message>
<message>
  <source>Row of the counts</source>
  <translation>Linha das contagens</translation>
</message>
<message>
  <source>Distance to the road (m)</source>
  <translation>Distância até a via (m)</translation>
</message>
<message>
  <source>Expected coverage (%)</source>
  <translation>Cobertura esperada (%)</translation>
</message>
<message>
  <source>Expected coverage, at least (%)</source>
  <translation>Cobertura esperada, no mínimo (%)</translation>
</message>
<message>
  <source>Expected coverage, at most (%)</source>
  <translation>Cobertura esperada, no máximo (%)</translation>
</message>
<message>
  <source>Vehicles lost if it fails</source>
  <translation>Veículos perdidos se falhar</translation>
</message>
<message>
  <source>Best substitute</source>
  <translation>Melhor substituto</translation>
</message>
<message>
  <source>Vehicles lost with the substitute</source>
  <translation>Veículos perdidos com o substituto</translation>
</message>
<message>
  <source>Chosen again on other samples (%)</source>
  <translation>Escolhida em outras amostras (%)</translation>
</message>
<message>
  <source>at least {seconds:,.10g} s of contact</source>
  <translation>pelo menos {seconds:,.10g} s de contato</translation>
</message>
<message>
  <source>contact for at least {share:g} % of its trip</source>
  <translation>contato em pelo menos {share:g} % da viagem</translation>
</message>
<message>
  <source>a contact, and no wait longer than {seconds:,.10g} s</source>
  <translation>um contato e nenhuma espera maior que {seconds:,.10g} s</translation>
</message>
<message>
  <source>A vehicle counts as covered only if it has: {needs}.</source>
  <translation>Um veículo só conta como coberto se tiver: {needs}.</translation>
</message>
<message>
  <source>Map data: {credit}</source>
  <translation>Dados do mapa: {credit}</translation>
</message>
<message>
  <source>Roads</source>
  <translation>Vias</translation>
</message>
<message>
  <source>A line layer, or a file of OpenStreetMap, osmnx or SUMO. Only cells that a road crosses are kept, and units are put on a road. Without roads the grid covers the traces.</source>
  <translation>Uma camada de linhas, ou um arquivo do OpenStreetMap, do osmnx ou do SUMO. Só ficam as células que uma via cruza, e as unidades são postas em uma via. Sem vias, a grade cobre os rastros.</translation>
</message>
<message>
  <source>A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to make the study area smaller.</source>
  <translation>Uma grade pronta, de Construir grade ou de Criar grade, em vez de uma nova. Exclua células para reduzir a área de estudo.</translation>
</message>
<message>
  <source>The side of a square cell. One unit covers one cell.</source>
  <translation>O lado de uma célula quadrada. Uma unidade cobre uma célula.</translation>
</message>
<message>
  <source>Divisions</source>
  <translation>Divisões</translation>
</message>
<message>
  <source>Divide the bounding box into this many rows and columns, in place of using the cell size.</source>
  <translation>Divide o retângulo envolvente neste número de linhas e colunas, em vez de usar o tamanho da célula.</translation>
</message>
<message>
  <source>CRS of the grid</source>
  <translation>SRC da grade</translation>
</message>
<message>
  <source>A projected CRS. When empty: the input's own if it is in true metres, else the local UTM zone.</source>
  <translation>Um SRC projetado. Se vazio: o da entrada, se estiver em metros reais; senão, a zona UTM local.</translation>
</message>
<message>
  <source>Candidate sites</source>
  <translation>Locais candidatos</translation>
</message>
<message>
  <source>Signals or poles where a unit can be mounted. A disc around each site is then used in place of grid cells.</source>
  <translation>Semáforos ou postes onde uma unidade pode ser instalada. Nesse caso, usa-se um disco ao redor de cada local em vez das células da grade.</translation>
</message>
<message>
  <source>Site id field</source>
  <translation>Campo de id do local</translation>
</message>
<message>
  <source>A field with a different value for each site. When empty: site_id, else fid, else the row number.</source>
  <translation>Um campo com um valor diferente para cada local. Se vazio: site_id, senão fid, senão o número da linha.</translation>
</message>
<message>
  <source>Radio range (m)</source>
  <translation>Alcance do rádio (m)</translation>
</message>
<message>
  <source>How far a unit at a site reaches. 300 m when empty.</source>
  <translation>Até onde alcança uma unidade em um local. Se vazio, 300 m.</translation>
</message>
<message>
  <source>Range field</source>
  <translation>Campo de alcance</translation>
</message>
<message>
  <source>Each site's own range in metres. Where it is empty, the radio range applies.</source>
  <translation>O alcance próprio de cada local, em metros. Onde estiver vazio, vale o alcance do rádio.</translation>
</message>
<message>
  <source>One-way field of the roads</source>
  <translation>Campo de mão única das vias</translation>
</message>
<message>
  <source>For routing: yes or 1 along the line, -1 against it, and no, 0 or empty for both ways.</source>
  <translation>Para traçar rotas: yes ou 1 no sentido da linha, -1 no sentido contrário, e no, 0 ou vazio para mão dupla.</translation>
</message>
<message>
  <source>Speed field of the roads</source>
  <translation>Campo de velocidade das vias</translation>
</message>
<message>
  <source>For routing: km/h, or as in OpenStreetMap, such as 30 mph. Roads without a speed get the usual one of their class, or else 40 km/h.</source>
  <translation>Para traçar rotas: km/h, ou como no OpenStreetMap, por exemplo 30 mph. Vias sem velocidade recebem a usual da sua classe, ou então 40 km/h.</translation>
</message>
<message>
  <source>Buildings</source>
  <translation>Edificações</translation>
</message>
<message>
  <source>A unit at a site then covers only as much of its disc as its signal reaches through the buildings. Not for grid cells. Heights, terrain and reflections are not modelled.</source>
  <translation>Uma unidade em um local passa a cobrir só a parte do disco que seu sinal alcança através das edificações. Não vale para células da grade. Alturas, relevo e reflexões não são modelados.</translation>
</message>
<message>
  <source>With buildings: how much the signal may lose on its way. 108 dB is 23 dBm sent and -85 dBm needed.</source>
  <translation>Com edificações: quanto o sinal pode perder no caminho. 108 dB correspondem a 23 dBm transmitidos e -85 dBm necessários.</translation>
</message>
<message>
  <source>Study area</source>
  <translation>Área de estudo</translation>
</message>
<message>
  <source>A district, for example. Only vehicles that enter it are counted, and new units are put only inside it. Existing units outside it still cover.</source>
  <translation>Um bairro, por exemplo. Só são contados os veículos que entram nela, e as novas unidades só são colocadas dentro dela. Unidades existentes fora dela continuam cobrindo.</translation>
</message>
<message>
  <source>Name field of the roads</source>
  <translation>Campo de nome das vias</translation>
</message>
<message>
  <source>Gives each unit its street. When empty, it is guessed from the names of the fields.</source>
  <translation>Dá a cada unidade a sua rua. Se vazio, é deduzido dos nomes dos campos.</translation>
</message>
<message>
  <source>Other classes of roads to keep</source>
  <translation>Outras classes de vias a manter</translation>
</message>
<message>
  <source>Footways, rails and other lines that no car drives on are left out. To keep some, list their classes, such as tram,busway, or write all.</source>
  <translation>Calçadas, trilhos e outras linhas por onde não passam carros ficam de fora. Para manter algumas, liste as suas classes, como tram,busway, ou escreva all.</translation>
</message>
<message>
  <source>FPF (full projection of the flow)</source>
  <translation>FPF (projeção completa do fluxo)</translation>
</message>
<message>
  <source>Number of new units</source>
  <translation>Número de novas unidades</translation>
</message>
<message>
  <source>The maximum number of units to place. 10 when this, the target and the budget are all empty.</source>
  <translation>O número máximo de unidades a posicionar. 10 se este valor, a meta e o orçamento estiverem todos vazios.</translation>
</message>
<message>
  <source>How the places are chosen. FPF (full projection of the flow), FPF+ and Densest cells use only counts of vehicles; of these, FPF+ is usually best. Greedy, Greedy with swaps and Exact look at every vehicle, and usually cover more. Robust is best for a small fleet. Adjacent flows is an older method, for comparison.</source>
  <translation>Como os lugares são escolhidos. FPF (projeção completa do fluxo), FPF+ e Células mais densas usam só contagens de veículos; entre elas, FPF+ costuma ser a melhor. Gulosa, Gulosa com trocas e Exata consideram cada veículo e costumam cobrir mais. Robusta é a melhor para uma frota pequena. Fluxos adjacentes é um método mais antigo, para comparação.</translation>
</message>
<message>
  <source>Existing units</source>
  <translation>Unidades existentes</translation>
</message>
<message>
  <source>Units that are already installed. They come first in the output, cost nothing and count toward coverage.</source>
  <translation>Unidades já instaladas. Vêm primeiro na saída, não custam nada e contam para a cobertura.</translation>
</message>
<message>
  <source>Target coverage (%)</source>
  <translation>Meta de cobertura (%)</translation>
</message>
<message>
  <source>Stop when this share of the vehicles is covered. The strategy tries to reach it with few units, or at a low cost.</source>
  <translation>Parar quando esta parcela dos veículos estiver coberta. A estratégia tenta atingi-la com poucas unidades ou com baixo custo.</translation>
</message>
<message>
  <source>Budget</source>
  <translation>Orçamento</translation>
</message>
<message>
  <source>The most that the new units may cost together, in the currency of the cost field.</source>
  <translation>O máximo que as novas unidades podem custar juntas, na moeda do campo de custo.</translation>
</message>
<message>
  <source>Cost field</source>
  <translation>Campo de custo</translation>
</message>
<message>
  <source>What a unit costs at each site. 0 means free; an empty or negative cost is refused.</source>
  <translation>Quanto custa uma unidade em cada local. 0 significa gratuito; um custo vazio ou negativo é recusado.</translation>
</message>
<message>
  <source>Excluded areas</source>
  <translation>Áreas excluídas</translation>
</message>
<message>
  <source>No new unit is put inside these polygons. Their vehicles still count.</source>
  <translation>Nenhuma nova unidade é colocada dentro destes polígonos. Seus veículos continuam contando.</translation>
</message>
<message>
  <source>Time limit of the exact strategy (s)</source>
  <translation>Limite de tempo da estratégia exata (s)</translation>
</message>
<message>
  <source>How long the exact strategy may search. When time runs out it keeps the best plan found.</source>
  <translation>Por quanto tempo a estratégia exata pode buscar. Quando o tempo acaba, ela fica com o melhor plano encontrado.</translation>
</message>
<message>
  <source>Least contact time (s)</source>
  <translation>Tempo mínimo de contato (s)</translation>
</message>
<message>
  <source>A vehicle is covered only if it is in reach of units for at least this long in all, for example to receive a map update.</source>
  <translation>Um veículo só é coberto se ficar ao alcance de unidades por pelo menos este tempo no total, por exemplo para receber uma atualização de mapa.</translation>
</message>
<message>
  <source>Least share of the trip (%)</source>
  <translation>Parcela mínima da viagem (%)</translation>
</message>
<message>
  <source>A vehicle is covered only if it is in reach of units for this share of its trip time.</source>
  <translation>Um veículo só é coberto se ficar ao alcance de unidades durante esta parcela do tempo de viagem.</translation>
</message>
<message>
  <source>Longest wait (s)</source>
  <translation>Espera máxima (s)</translation>
</message>
<message>
  <source>A vehicle is covered only if it passes a unit, and is never out of reach for longer than this. The start and the end of its trip count too.</source>
  <translation>Um veículo só é coberto se passar por uma unidade e nunca ficar fora de alcance por mais tempo do que isto. O início e o fim da viagem também contam.</translation>
</message>
<message>
  <source>Required sites field</source>
  <translation>Campo dos locais obrigatórios</translation>
</message>
<message>
  <source>Sites with 1 or yes in this field must get a unit, such as crash sites. They count as new units, and cost money.</source>
  <translation>Locais com 1 ou sim neste campo devem receber uma unidade, como os pontos de acidentes. Eles contam como novas unidades e têm custo.</translation>
</message>
<message>
  <source>Least spacing (m)</source>
  <translation>Espaçamento mínimo (m)</translation>
</message>
<message>
  <source>No new unit is put nearer than this to another unit, new or existing.</source>
  <translation>Nenhuma nova unidade fica mais perto do que isto de outra unidade, nova ou existente.</translation>
</message>
<message>
  <source>Chance that a pass works (%)</source>
  <translation>Chance de uma passagem funcionar (%)</translation>
</message>
<message>
  <source>For the robust strategy: how often a vehicle that passes a unit is taken to reach it. With less, more vehicles get a second unit. With 100, the plan is Greedy's.</source>
  <translation>Para a estratégia robusta: com que frequência se supõe que um veículo que passa por uma unidade a alcança. Com menos, mais veículos ganham uma segunda unidade. Com 100, o plano é o da Gulosa.</translation>
</message>
<message>
  <source>Target for every group (%)</source>
  <translation>Meta para cada grupo (%)</translation>
</message>
<message>
  <source>Cover this share of the vehicles of every group, such as of every bus line, with few units or at a low cost. It needs the group field, or a timetable.</source>
  <translation>Cobre esta parcela dos veículos de cada grupo, como de cada linha de ônibus, com poucas unidades ou baixo custo. Requer o campo de grupo ou um quadro de horários.</translation>
</message>
<message>
  <source>BUDGET needs costs. Set SITES and COST_FIELD.</source>
  <translation>BUDGET requer custos. Defina SITES e COST_FIELD.</translation>
</message>
<message>
  <source>Goal and limits</source>
  <translation>Meta e limites</translation>
</message>
<message>
  <source>Level of service and weights</source>
  <translation>Nível de serviço e pesos</translation>
</message>
<message>
  <source>Planning in rounds</source>
  <translation>Planejamento em rodadas</translation>
</message>
<message>
  <source>Counts and tables of trips</source>
  <translation>Contagens e tabelas de viagens</translation>
</message>
<message>
  <source>Fields of the tables</source>
  <translation>Campos das tabelas</translation>
</message>
<message>
  <source>Sites and radio</source>
  <translation>Locais e rádio</translation>
</message>
<message>
  <source>Area and grid</source>
  <translation>Área e grade</translation>
</message>
<message>
  <source>Time period</source>
  <translation>Período</translation>
</message>
<message>
  <source>Reading traces</source>
  <translation>Leitura dos rastros</translation>
</message>
<message>
  <source>Paths and trips</source>
  <translation>Trajetos e viagens</translation>
</message>
<message>
  <source>Very large traces</source>
  <translation>Rastros muito grandes</translation>
</message>
<message>
  <source>Download</source>
  <translation>Download</translation>
</message>
<message>
  <source>Other settings</source>
  <translation>Outras configurações</translation>
</message>
<message>
  <source>{parameter} is {value}. Give a number above {low}.</source>
  <translation>{parameter} é {value}. Informe um número maior que {low}.</translation>
</message>
<message>
  <source>The maximum is {high:,}.</source>
  <translation>O máximo é {high:,}.</translation>
</message>
<message>
  <source>Trace files (or a folder or pattern)</source>
  <translation>Arquivos de rastros (ou uma pasta ou padrão)</translation>
</message>
<message>
  <source>Read without loading into QGIS: delimited text, xlsx, Parquet, GeoPackage, JSON, GPX, KML, NMEA, or the output of SUMO, Vissim or ns-2, plain or compressed; or a GTFS timetable. Type a folder, or a pattern such as traces/*.csv.</source>
  <translation>Lidos sem carregar no QGIS: texto delimitado, xlsx, Parquet, GeoPackage, JSON, GPX, KML, NMEA ou a saída do SUMO, Vissim ou ns-2, simples ou compactados; ou um quadro de horários GTFS. Digite uma pasta ou um padrão como traces/*.csv.</translation>
</message>
<message>
  <source>GPS traces</source>
  <translation>Rastros de GPS</translation>
</message>
<message>
  <source>A point layer of GPS positions (fixes), or a line layer of paths. Any CRS and any row order will work. Give this or the trace files.</source>
  <translation>Uma camada de pontos com posições de GPS, ou uma camada de linhas com trajetos. Serve qualquer SRC e qualquer ordem de registros. Informe esta camada ou os arquivos de rastros.</translation>
</message>
<message>
  <source>Vehicle id field</source>
  <translation>Campo de id do veículo</translation>
</message>
<message>
  <source>The field that identifies each vehicle. When empty it is guessed from the names, and the log says which.</source>
  <translation>O campo que identifica cada veículo. Se vazio, é deduzido dos nomes, e o log informa qual foi usado.</translation>
</message>
<message>
  <source>Time field</source>
  <translation>Campo de horário</translation>
</message>
<message>
  <source>The field with each fix's time. When empty it is guessed from the names, and the log says which.</source>
  <translation>O campo com o horário de cada posição. Se vazio, é deduzido dos nomes, e o log informa qual foi usado.</translation>
</message>
<message>
  <source>Columns</source>
  <translation>Colunas</translation>
</message>
<message>
  <source>Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 (y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x and y; unit=ft or unit=1e-7 gives the unit of the coordinates.</source>
  <translation>O que cada coluna contém, por nome (id=taxi,time=ts,x=lon,y=lat) ou por número a partir de 1 (y=1,x=2,time=4). Os papéis são id, time, date, x, y, wkt e path. id=file faz de cada arquivo um veículo; time=none usa as linhas na ordem em que estão; swap=yes troca x e y; unit=ft ou unit=1e-7 indica a unidade de medida das coordenadas.</translation>
</message>
<message>
  <source>CRS of the traces</source>
  <translation>SRC dos rastros</translation>
</message>
<message>
  <source>Needed when neither the format nor the names of the columns say it.</source>
  <translation>Necessário quando nem o formato nem os nomes das colunas o indicam.</translation>
</message>
<message>
  <source>SUMO network</source>
  <translation>Rede do SUMO</translation>
</message>
<message>
  <source>The .net.xml file whose offset and projection put a simulation's network coordinates on the map.</source>
  <translation>O arquivo .net.xml cujo deslocamento e projeção situam no mapa as coordenadas de rede de uma simulação.</translation>
</message>
<message>
  <source>Time format</source>
  <translation>Formato de horário</translation>
</message>
<message>
  <source>Needed only when times are unusual or ambiguous: a pattern such as %d/%m/%Y %H:%M:%S, or the unit of numbers (s, ms, us, ns, min, h, or days as a spreadsheet counts them).</source>
  <translation>Necessário apenas para horários incomuns ou ambíguos: um padrão como %d/%m/%Y %H:%M:%S, ou a unidade dos números (s, ms, us, ns, min, h, ou days para dias como uma planilha os conta).</translation>
</message>
<message>
  <source>Use fixes from this time on, for example 2026-03-02 07:00.</source>
  <translation>Usar as posições a partir deste horário, por exemplo 2026-03-02 07:00.</translation>
</message>
<message>
  <source>Use fixes before this time. The time itself is not included.</source>
  <translation>Usar as posições anteriores a este horário. O próprio horário não é incluído.</translation>
</message>
<message>
  <source>Hours of the day</source>
  <translation>Horas do dia</translation>
</message>
<message>
  <source>Use only these hours of every day, for example 7-9,16:30-19. A period may cross midnight, as in 22-2.</source>
  <translation>Usar apenas estas horas de cada dia, por exemplo 7-9,16:30-19. Um período pode passar da meia-noite, como em 22-2.</translation>
</message>
<message>
  <source>Time zone</source>
  <translation>Fuso horário</translation>
</message>
<message>
  <source>An IANA name such as Europe/Rome, for the start, the end and the hours. When empty, times are used as they are written in the data.</source>
  <translation>Um nome IANA como Europe/Rome, para o início, o fim e as horas. Se vazio, os horários são usados como estão escritos nos dados.</translation>
</message>
<message>
  <source>Longest gap to join (s)</source>
  <translation>Maior intervalo a ligar (s)</translation>
</message>
<message>
  <source>Two fixes are not joined into a path if more time than this passes between them.</source>
  <translation>Duas posições não são ligadas em um trajeto se o tempo entre elas for maior que este.</translation>
</message>
<message>
  <source>Maximum speed (km/h)</source>
  <translation>Velocidade máxima (km/h)</translation>
</message>
<message>
  <source>Two fixes are not joined if the speed between them is higher than this. A single fix that jumps away from the path is dropped.</source>
  <translation>Duas posições não são ligadas se a velocidade entre elas for maior que esta. Uma posição isolada que salta para fora do trajeto é descartada.</translation>
</message>
<message>
  <source>Count each trip as a vehicle</source>
  <translation>Contar cada viagem como um veículo</translation>
</message>
<message>
  <source>After a pause longer than the longest gap, a vehicle is counted as a new one. Use this for fleets that are tracked for days.</source>
  <translation>Após uma pausa mais longa que o maior intervalo, o veículo é contado como um novo. Use para frotas rastreadas por dias.</translation>
</message>
<message>
  <source>Between fixes</source>
  <translation>Entre posições</translation>
</message>
<message>
  <source>How the path between two fixes is drawn. Choose Along roads if vehicles report only every minute or two. It needs the roads.</source>
  <translation>Como é traçado o trajeto entre duas posições. Escolha Ao longo das vias se os veículos só informam a posição a cada um ou dois minutos. Essa opção requer as vias.</translation>
</message>
<message>
  <source>Straight lines</source>
  <translation>Linhas retas</translation>
</message>
<message>
  <source>Nothing: the fixes alone</source>
  <translation>Nada: apenas as posições</translation>
</message>
<message>
  <source>Along roads</source>
  <translation>Ao longo das vias</translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation>Escalonador Dask</translation>
</message>
<message>
  <source>The address of a Dask scheduler, such as tcp://127.0.0.1:8786, whose workers see the trace files under the same path. When empty, this machine does the work.</source>
  <translation>O endereço de um escalonador Dask, como tcp://127.0.0.1:8786, cujos workers veem os arquivos de rastros no mesmo caminho. Se vazio, esta máquina faz o trabalho.</translation>
</message>
<message>
  <source>Text encoding</source>
  <translation>Codificação do texto</translation>
</message>
<message>
  <source>The code page of trace files that are not Unicode, such as gbk, shift_jis or cp1251. When empty: Unicode, or else Western European.</source>
  <translation>A página de código dos arquivos de rastros que não são Unicode, como gbk, shift_jis ou cp1251. Se vazio: Unicode, senão Europeu Ocidental.</translation>
</message>
<message>
  <source>Longest stop within a trip (s)</source>
  <translation>Maior parada dentro de uma viagem (s)</translation>
</message>
<message>
  <source>When each trip counts as a vehicle: standing within 50 m for longer than this ends a trip, and the stop is in no trip. Use this for trackers that keep reporting while they are parked, for example with 600.</source>
  <translation>Quando cada viagem conta como um veículo: ficar parado em um raio de 50 m por mais tempo que isto encerra a viagem, e o tempo parado não conta como viagem. Use para rastreadores que continuam informando a posição com o veículo estacionado, por exemplo com 600.</translation>
</message>
<message>
  <source>Weight or class field</source>
  <translation>Campo de peso ou classe</translation>
</message>
<message>
  <source>The field of the traces with each vehicle's weight, or with its class. Coverage is then by weight. For trace files, you can also add weight=name to the columns.</source>
  <translation>O campo dos rastros com o peso ou a classe de cada veículo. A cobertura passa a ser por peso. Para arquivos de rastros, você também pode acrescentar weight=name às colunas.</translation>
</message>
<message>
  <source>Weights of the classes</source>
  <translation>Pesos das classes</translation>
</message>
<message>
  <source>For example bus=5,truck=3. Other classes weigh 1. Leave it empty if the field holds the weights themselves.</source>
  <translation>Por exemplo, bus=5,truck=3. As outras classes têm peso 1. Deixe vazio se o campo contém os próprios pesos.</translation>
</message>
<message>
  <source>Temporary folder</source>
  <translation>Pasta temporária</translation>
</message>
<message>
  <source>Where traces of over 12 million fixes wait during the run, at up to 24 bytes a fix. Nothing is left in it, and a cluster does not use it. When empty: the system's temporary folder.</source>
  <translation>Onde os rastros com mais de 12 milhões de posições ficam durante a execução, com até 24 bytes por posição. Nada é deixado nela, e um cluster não a usa. Se vazio: a pasta temporária do sistema.</translation>
</message>
<message>
  <source>Group field</source>
  <translation>Campo de grupo</translation>
</message>
<message>
  <source>The field of the traces with each vehicle's line, operator or class. You then get the coverage of each group. For a timetable it is the line.</source>
  <translation>O campo dos rastros com a linha, a operadora ou a classe de cada veículo. Você obtém então a cobertura de cada grupo. Em um quadro de horários, é a linha.</translation>
</message>
<message>
  <source>MAX_STOP says where a trip ends. Turn on SPLIT_TRIPS, or leave MAX_STOP empty.</source>
  <translation>MAX_STOP indica onde uma viagem termina. Ative SPLIT_TRIPS ou deixe MAX_STOP vazio.</translation>
</message>
<message>
  <source>FPF</source>
  <translation>FPF</translation>
</message>
<message>
  <source>FPF+</source>
  <translation>FPF+</translation>
</message>
<message>
  <source>Densest cells</source>
  <translation>Células mais densas</translation>
</message>
<message>
  <source>Greedy</source>
  <translation>Gulosa</translation>
</message>
<message>
  <source>Greedy with swaps</source>
  <translation>Gulosa com trocas</translation>
</message>
<message>
  <source>Exact</source>
  <translation>Exata</translation>
</message>
<message>
  <source>Adjacent flows</source>
  <translation>Fluxos adjacentes</translation>
</message>
<message>
  <source>Robust</source>
  <translation>Robusta</translation>
</message>
<message>
  <source>No trip passes any count. Check BEARING_FIELD, ONEWAY_FIELD and the zones.</source>
  <translation>Nenhuma viagem passa por uma contagem. Verifique BEARING_FIELD, ONEWAY_FIELD e as zonas.</translation>
</message>
<message>
  <source>The counts are read from "{field}". Hours that each one spans: {hours:g}.</source>
  <translation>As contagens são lidas de "{field}". Horas que cada uma abrange: {hours:g}.</translation>
</message>
<message>
  <source>Which field of "{name}" holds the counts? Set COUNT_FIELD to one of: {fields}.</source>
  <translation>Qual campo de "{name}" contém as contagens? Defina COUNT_FIELD como um destes: {fields}.</translation>
</message>
<message>
  <source>The direction of each count is read from "{field}".</source>
  <translation>O sentido de cada contagem é lido de "{field}".</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is no direction. Write degrees from north, or N, NB or northbound. Without BEARING_FIELD, each station's count is of both directions.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}", que não é um sentido. Escreva graus a partir do norte, ou N, NB ou norte. Sem BEARING_FIELD, a contagem de cada posto é dos dois sentidos.</translation>
</message>
<message>
  <source>Rows of counts: {rows:,}, of which blank: {blank:,}. Stations used: {used:,}, of which made of several rows: {several:,}. Left out because they counted 0: {zero:,}; because no road in their direction is within {metres:g} m: {far:,}.</source>
  <translation>Linhas de contagens: {rows:,}, das quais em branco: {blank:,}. Postos usados: {used:,}, dos quais feitos de várias linhas: {several:,}. Deixados de fora porque contaram 0: {zero:,}; porque nenhuma via no seu sentido está a até {metres:g} m: {far:,}.</translation>
</message>
<message>
  <source>No count can be used. Check COUNT_FIELD, BEARING_FIELD and the CRS.</source>
  <translation>Nenhuma contagem pode ser usada. Verifique COUNT_FIELD, BEARING_FIELD e o SRC.</translation>
</message>
<message>
  <source>The largest count is {count:,.0f} vehicles an hour, which few roads carry. If the counts are of a day, set COUNT_HOURS to 24.</source>
  <translation>A maior contagem é de {count:,.0f} veículos por hora, o que poucas vias comportam. Se as contagens são de um dia, defina COUNT_HOURS como 24.</translation>
</message>
<message>
  <source>"{name}" has counts at {count:,} places, and the limit is {limit:,}. Filter the layer to the main roads.</source>
  <translation>"{name}" tem contagens em {count:,} lugares, e o limite é {limit:,}. Filtre a camada para as vias principais.</translation>
</message>
<message>
  <source>Rows {first} and {second} of "{name}" count the same road at the same place. Its {count:,} rows differ in: {fields}. Set COUNT_ROWS to say whether such rows are added up, as the intervals of one day, or averaged, as years are.</source>
  <translation>As linhas {first} e {second} de "{name}" contam a mesma via no mesmo lugar. Suas {count:,} linhas diferem em: {fields}. Defina COUNT_ROWS para dizer se essas linhas são somadas, como os intervalos de um dia, ou se vale a média, como para anos.</translation>
</message>
<message>
  <source>The counts that are added up have from {fewest:,} rows, as at row {row}, to {most:,}, as at row {other}. So they may not span the same hours. Add a blank row for each missing interval, or average the rows.</source>
  <translation>As contagens somadas têm de {fewest:,} linhas, como na linha {row}, a {most:,}, como na linha {other}. Por isso, podem não abranger as mesmas horas. Acrescente uma linha com a contagem em branco para cada intervalo ausente, ou use a média das linhas.</translation>
</message>
<message>
  <source>No TRIPS_FIELD is set, so each line is one trip.</source>
  <translation>TRIPS_FIELD não foi definido, então cada linha é uma viagem.</translation>
</message>
<message>
  <source>Demand lines used: {used:,} of {count:,}. The others have no trips, end where they start, or end over {metres:,} m from a road.</source>
  <translation>Linhas de demanda usadas: {used:,} de {count:,}. As outras não têm viagens, terminam onde começam ou terminam a mais de {metres:,} m de uma via.</translation>
</message>
<message>
  <source>"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to {limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to scale the number of trips.</source>
  <translation>"{name}" gera {count:,.0f} viagens nestas vias, e deve haver de 1 a {limit:,}. Verifique o SRC e TRIPS_FIELD, ou defina VEHICLES para ajustar o número de viagens.</translation>
</message>
<message>
  <source>calendar rows that repeat an earlier one's service</source>
  <translation>linhas do calendário que repetem o serviço de uma anterior</translation>
</message>
<message>
  <source>dates written as 20260302 in its calendar</source>
  <translation>datas escritas como 20260302 no calendário</translation>
</message>
<message>
  <source>No run of "{name}" is on any day. Check LINES and ROUTE_TYPES.</source>
  <translation>Não há viagem de "{name}" em nenhum dia. Verifique LINES e ROUTE_TYPES.</translation>
</message>
<message>
  <source>"{name}" has no service on {date}. It has some on days from {first} to {last}. Choose one of those, such as: {nearest}.</source>
  <translation>"{name}" não tem serviço em {date}. Há serviço em dias de {first} a {last}. Escolha um deles, como: {nearest}.</translation>
</message>
<message>
  <source>"{value}" is no clear date for a timetable. Write it as 2026-03-02.</source>
  <translation>"{value}" não é uma data clara para um quadro de horários. Escreva-a como 2026-03-02.</translation>
</message>
<message>
  <source>rows with more fields than their header</source>
  <translation>linhas com mais campos que o cabeçalho</translation>
</message>
<message>
  <source>"{name}" must hold one GTFS feed, and it has {count} files stop_times.txt. Choose the zip file of a feed, or the folder that it was extracted to.</source>
  <translation>"{name}" deve conter um feed GTFS, e tem {count} arquivos stop_times.txt. Escolha o arquivo zip de um feed ou a pasta em que ele foi extraído.</translation>
</message>
<message>
  <source>The feed "{name}" lacks {what}, which GTFS requires. Ask its publisher for a complete one.</source>
  <translation>Falta no feed "{name}" algo que o GTFS exige: {what}. Peça um feed completo a quem o publica.</translation>
</message>
<message>
  <source>{parameter} names "{value}", which is not in the feed. It has: {known}.</source>
  <translation>{parameter} indica "{value}", que não está no feed. Ele tem: {known}.</translation>
</message>
<message>
  <source>shapes that are missing or do not lead past their stops</source>
  <translation>traçados que faltam ou não passam por suas paradas</translation>
</message>
<message>
  <source>Trips that follow their shape: {shapes:,}; the roads: {roads:,}. Left out because they never come near the roads or the study area: {elsewhere:,}.</source>
  <translation>Viagens que seguem seu traçado: {shapes:,}; as vias: {roads:,}. Deixadas de fora porque nunca chegam perto das vias ou da área de estudo: {elsewhere:,}.</translation>
</message>
<message>
  <source>Trips with no shape, which go in straight lines from stop to stop: {count:,}. They miss the places between. For buses and trams, give ROADS.</source>
  <translation>Viagens sem traçado, que vão em linha reta de parada a parada: {count:,}. Elas não passam pelos lugares intermediários. Para ônibus e bondes, informe ROADS.</translation>
</message>
<message>
  <source>trips whose route or service is unknown, or whose id is repeated</source>
  <translation>viagens com linha ou serviço desconhecido, ou com id repetido</translation>
</message>
<message>
  <source>stop times or frequencies of an unknown trip</source>
  <translation>horários de parada ou frequências de uma viagem desconhecida</translation>
</message>
<message>
  <source>stop times with no known stop, position or sequence</source>
  <translation>horários de parada sem parada, posição ou sequência conhecida</translation>
</message>
<message>
  <source>frequencies with no times or no headway</source>
  <translation>frequências sem horários ou sem intervalo</translation>
</message>
<message>
  <source>trips with fewer than two timed stops</source>
  <translation>viagens com menos de duas paradas com horário</translation>
</message>
<message>
  <source>No date is given, so the busiest weekday is taken: {date}.</source>
  <translation>Nenhuma data foi informada, por isso é usado o dia útil com mais viagens: {date}.</translation>
</message>
<message>
  <source>The day has over {limit:,} runs. Check frequencies.txt.</source>
  <translation>O dia tem mais de {limit:,} viagens. Verifique frequencies.txt.</translation>
</message>
<message>
  <source>a known agency_timezone in agency.txt</source>
  <translation>um agency_timezone conhecido em agency.txt</translation>
</message>
<message>
  <source>trips</source>
  <translation>viagens</translation>
</message>
<message>
  <source>No trip of "{name}" has two stops with times on that day.</source>
  <translation>Nenhuma viagem de "{name}" tem duas paradas com horários nesse dia.</translation>
</message>
<message>
  <source>blocks whose runs overlap, so that each run counts by itself</source>
  <translation>blocos cujas viagens se sobrepõem, de modo que cada viagem conta sozinha</translation>
</message>
<message>
  <source>No run of "{name}" comes near the roads or the study area. Check that the feed is of this place.</source>
  <translation>Nenhuma viagem de "{name}" chega perto das vias ou da área de estudo. Verifique se o feed é deste lugar.</translation>
</message>
<message>
  <source>Timetable "{name}" on {date}, by the clock of {zone}. Runs: {runs:,}; lines: {lines:,}.</source>
  <translation>Quadro de horários "{name}" em {date}, pelo horário de {zone}. Viagens: {runs:,}; linhas: {lines:,}.</translation>
</message>
<message>
  <source>Faults of the feed that were passed over. {faults}.</source>
  <translation>Falhas do feed que foram ignoradas. {faults}.</translation>
</message>
<message>
  <source>Some lines are subways, which no roadside unit reaches under ground: {lines}. To leave them out, run Traffic from a timetable (rsu:timetable) with ROUTE_TYPES.</source>
  <translation>Algumas linhas são de metrô, que nenhuma unidade alcança no subsolo: {lines}. Para deixá-las de fora, execute Tráfego de um quadro de horários (rsu:timetable) com ROUTE_TYPES.</translation>
</message>
<message>
  <source>Runs that are in no block, and so count as a vehicle each: {count:,} of {runs:,}.</source>
  <translation>Viagens que não estão em nenhum bloco e por isso contam como um veículo cada: {count:,} de {runs:,}.</translation>
</message>
<message>
  <source>Trips in the table: {trips:,.0f}; left out because no route on these roads serves them: {lost:,.0f}. Zones beyond the roads, whose trips enter at the edge: {beyond:,}.</source>
  <translation>Viagens na tabela: {trips:,.0f}; deixadas de fora porque nenhuma rota nestas vias as atende: {lost:,.0f}. Zonas além das vias, cujas viagens entram pela borda: {beyond:,}.</translation>
</message>
<message>
  <source>Which field of "{name}" holds the ids of the zones? Set ZONE_FIELD to one of: {fields}.</source>
  <translation>Qual campo de "{name}" contém os ids das zonas? Defina ZONE_FIELD como um destes: {fields}.</translation>
</message>
<message>
  <source>The ids of the zones are read from "{field}".</source>
  <translation>Os ids das zonas são lidos de "{field}".</translation>
</message>
<message>
  <source>"{name}" has negative trips, or none at all. Correct it.</source>
  <translation>"{name}" tem viagens negativas, ou nenhuma. Corrija isso.</translation>
</message>
<message>
  <source>Trips of "{name}" between known zones: {known:,.0f} of {trips:,.0f}. Ids that are not in ZONES: {unknown}. Its own begin with: {zones}. Check ZONE_FIELD.</source>
  <translation>Viagens de "{name}" entre zonas conhecidas: {known:,.0f} de {trips:,.0f}. Ids que não estão em ZONES: {unknown}. Os seus começam com: {zones}. Verifique ZONE_FIELD.</translation>
</message>
<message>
  <source>The columns of "{name}" are taken as origin, destination and trips.</source>
  <translation>As colunas de "{name}" são tomadas como origem, destino e viagens.</translation>
</message>
<message>
  <source>"{name}" is no table of trips between these zones. It needs the three columns origin, destination and trips, or the ids of ZONE_FIELD in its first row and column. It has: {fields}.</source>
  <translation>"{name}" não é uma tabela de viagens entre estas zonas. Ela precisa das três colunas origem, destino e viagens, ou dos ids de ZONE_FIELD na primeira linha e coluna. Ela tem: {fields}.</translation>
</message>
<message>
  <source>Reading OMX</source>
  <translation>A leitura de OMX</translation>
</message>
<message>
  <source>"{name}" has these layers: {layers}. Name one of them, as in "{example}".</source>
  <translation>"{name}" tem estas camadas: {layers}. Indique uma delas, como em "{example}".</translation>
</message>
<message>
  <source>"{name}" has over {limit:,} cells. Cut it to the zones near the roads.</source>
  <translation>"{name}" tem mais de {limit:,} células. Reduza a tabela às zonas próximas das vias.</translation>
</message>
<message>
  <source>File "{name}" cannot be read as a table: {cause}. Save it as CSV with a header.</source>
  <translation>Não é possível ler o arquivo "{name}" como tabela: {cause}. Salve-o como CSV com cabeçalho.</translation>
</message>
<message>
  <source>An invented town, made by RSU Planner.</source>
  <translation>Uma cidade fictícia, criada pelo RSU Planner.</translation>
</message>
<message>
  <source>No trip can be driven on these roads. Check ONEWAY_FIELD, and that the lines meet. For trips that only cross the roads, set THROUGH to 100.</source>
  <translation>Nenhuma viagem pode ser feita nestas vias. Verifique ONEWAY_FIELD e se as linhas se encontram. Para viagens que só atravessam as vias, defina THROUGH como 100.</translation>
</message>
<message>
  <source>The simulation would make more than {limit:,} fixes. Use fewer trips, or a longer INTERVAL.</source>
  <translation>A simulação geraria mais de {limit:,} posições. Use menos viagens ou um INTERVAL maior.</translation>
</message>
<message>
  <source>Simulated traffic, made by RSU Planner. These are not observations.</source>
  <translation>Tráfego simulado, criado pelo RSU Planner. Não são observações.</translation>
</message>
<message>
  <source>The routes follow these fields of the roads: {fields}.</source>
  <translation>As rotas seguem estes campos das vias: {fields}.</translation>
</message>
<message>
  <source>THROUGH needs roads that leave the layer, and no dead end at its edge leads anywhere. Leave THROUGH empty, or keep the roads into and out of the area.</source>
  <translation>THROUGH precisa de vias que saiam da camada, e nenhum fim de via na sua borda leva a algum lugar. Deixe THROUGH vazio, ou mantenha as vias de entrada e saída da área.</translation>
</message>
<message>
  <source>File "{name}" cannot be read: {cause}. It may be damaged, cut short or locked: copy or export it again, or move it out of the folder.</source>
  <translation>Não é possível ler o arquivo "{name}": {cause}. Ele pode estar danificado, truncado ou bloqueado: copie-o ou exporte-o de novo, ou tire-o da pasta.</translation>
</message>
<message>
  <source>File "{name}" expands to more than {ratio} times its size, which real traces do not. If you trust it, extract it yourself first.</source>
  <translation>O arquivo "{name}", descompactado, tem mais de {ratio} vezes o seu tamanho, o que não ocorre com rastros reais. Se confia nele, descompacte-o antes.</translation>
</message>
<message>
  <source>TRACE_FILES is "{where}", which names no file. Give a file, a folder that has files, or a pattern such as traces/*.csv.</source>
  <translation>TRACE_FILES é "{where}", que não indica nenhum arquivo. Informe um arquivo, uma pasta com arquivos ou um padrão como traces/*.csv.</translation>
</message>
<message>
  <source>GeoPackage "{name}" was zipped while it was open, and some of its rows are in the -{ending} file beside it. Extract the zip file first.</source>
  <translation>O GeoPackage "{name}" foi compactado enquanto estava aberto, e parte das suas linhas está no arquivo -{ending} ao lado dele. Extraia o arquivo zip antes.</translation>
</message>
<message>
  <source>SUMO_NET "{name}" has no location element. Give the .net.xml file.</source>
  <translation>SUMO_NET "{name}" não tem o elemento location. Informe o arquivo .net.xml.</translation>
</message>
<message>
  <source>SUMO_NET "{name}" has the projection "{projection}", which cannot be used. Run SUMO with --fcd-output.geo, and leave SUMO_NET empty.</source>
  <translation>SUMO_NET "{name}" tem a projeção "{projection}", que não pode ser usada. Execute o SUMO com --fcd-output.geo e deixe SUMO_NET vazio.</translation>
</message>
<message>
  <source>Reading and writing vector files</source>
  <translation>A leitura e gravação de arquivos vetoriais</translation>
</message>
<message>
  <source>File "{name}" has {count} layers. Choose one of them as TRACES.</source>
  <translation>O arquivo "{name}" tem {count} camadas. Escolha uma delas como TRACES.</translation>
</message>
<message>
  <source>GeoPackage "{name}" cannot be read: {cause}. Export the layer again.</source>
  <translation>Não é possível ler o GeoPackage "{name}": {cause}. Exporte a camada de novo.</translation>
</message>
<message>
  <source>A value in "{name}" holds a control character. Remove it.</source>
  <translation>Um valor em "{name}" contém um caractere de controle. Remova-o.</translation>
</message>
<message>
  <source>it only describes other Parquet files</source>
  <translation>só descreve outros arquivos Parquet</translation>
</message>
<message>
  <source>Reading Parquet</source>
  <translation>A leitura de Parquet</translation>
</message>
<message>
  <source>its geometry is neither WKB nor GeoArrow points or lines</source>
  <translation>sua geometria não é WKB nem pontos ou linhas GeoArrow</translation>
</message>
<message>
  <source>Reading xlsx</source>
  <translation>A leitura de xlsx</translation>
</message>
<message>
  <source>it is not a table of positions</source>
  <translation>não é uma tabela de posições</translation>
</message>
<message>
  <source>Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save each as a file.</source>
  <translation>Das {count} planilhas de "{name}", só "{sheet}" é lida. Para ler outras, salve cada uma como um arquivo.</translation>
</message>
<message>
  <source>File "{name}" has no sheet "{sheet}". Choose one of: {sheets}.</source>
  <translation>O arquivo "{name}" não tem a planilha "{sheet}". Escolha uma destas: {sheets}.</translation>
</message>
<message>
  <source>File "{name}" declares XML entities, as no workbook does. Export it again.</source>
  <translation>O arquivo "{name}" declara entidades XML, o que nenhuma pasta de trabalho faz. Exporte-o de novo.</translation>
</message>
<message>
  <source>it has more rows than a sheet can hold</source>
  <translation>tem mais linhas do que cabem em uma planilha</translation>
</message>
<message>
  <source>The value "{value}..." is too long for an id, a time or a coordinate: the limit is {limit} bytes. Check that the right columns are named, and that every quote is closed.</source>
  <translation>O valor "{value}..." é longo demais para um id, um horário ou uma coordenada: o limite é de {limit} bytes. Verifique se as colunas certas foram indicadas e se todas as aspas estão fechadas.</translation>
</message>
<message>
  <source>a quote is not closed within its line</source>
  <translation>há aspas que não são fechadas na mesma linha</translation>
</message>
<message>
  <source>A private plan cannot read "{name}", because there one vehicle could change how the others are read. Give the traces as a CSV file with a header, a GeoPackage, a shapefile, Parquet, GPX or SUMO floating car data.</source>
  <translation>Um plano privado não pode ler "{name}", porque ali um veículo poderia mudar como os outros são lidos. Forneça os rastros como arquivo CSV com cabeçalho, GeoPackage, shapefile, Parquet, GPX ou floating car data do SUMO.</translation>
</message>
<message>
  <source>With columns given by number, a private plan does not follow the byte-order mark of "{name}". Set ENCODING to match it, such as utf-16 or utf-8, or save the file as UTF-8.</source>
  <translation>Com colunas indicadas por número, um plano privado não segue a marca de ordem de bytes de "{name}". Defina ENCODING de acordo com ela, como utf-16 ou utf-8, ou salve o arquivo como UTF-8.</translation>
</message>
<message>
  <source>Each vertex has its time in "{name}".</source>
  <translation>O horário de cada vértice está em "{name}".</translation>
</message>
<message>
  <source>Each vertex has its time among its coordinates.</source>
  <translation>O horário de cada vértice está entre as suas coordenadas.</translation>
</message>
<message>
  <source>File "{name}" has a JSON record of more than {size} MB, {depth} levels or {fields:,} fields. Export it again with one position in each record.</source>
  <translation>O arquivo "{name}" tem um registro JSON com mais de {size} MB, {depth} níveis ou {fields:,} campos. Exporte-o de novo com uma posição em cada registro.</translation>
</message>
<message>
  <source>File "{name}" is not valid JSON in line {line:,}, near: {text}. It may be cut short: correct it, or export it again.</source>
  <translation>O arquivo "{name}" não é JSON válido na linha {line:,}, perto de: {text}. Ele pode estar truncado: corrija-o ou exporte-o de novo.</translation>
</message>
<message>
  <source>line is not valid JSON</source>
  <translation>a linha não é JSON válido</translation>
</message>
<message>
  <source>JSON record has no positions</source>
  <translation>registro JSON sem posições</translation>
</message>
<message>
  <source>File "{name}" has features in more than one CRS. Save those of each CRS in a file of their own.</source>
  <translation>O arquivo "{name}" tem feições em mais de um SRC. Salve as de cada SRC em um arquivo separado.</translation>
</message>
<message>
  <source>it is JSON with damaged lines, and the others hold no positions</source>
  <translation>é JSON com linhas danificadas, e as demais não contêm posições</translation>
</message>
<message>
  <source>it is JSON that holds no positions</source>
  <translation>é JSON, mas não contém posições</translation>
</message>
<message>
  <source>The positions in the list "{name}" are not read.</source>
  <translation>As posições da lista "{name}" não são lidas.</translation>
</message>
<message>
  <source>File "{name}" is a location history from Google Takeout or Timeline, which is not read. Convert it to GPX, or to a CSV file with a time, a longitude and a latitude in each row. For Records.json, location-history-json-converter does so.</source>
  <translation>O arquivo "{name}" é um histórico de localização do Google Takeout ou da Linha do tempo, que não é lido. Converta-o para GPX, ou para um arquivo CSV com horário, longitude e latitude em cada linha. Para Records.json, o location-history-json-converter faz isso.</translation>
</message>
<message>
  <source>The records are Basic Safety Messages. A vehicle may change its id in them, and then counts as several.</source>
  <translation>Os registros são Basic Safety Messages. Nelas, um veículo pode mudar de id e, nesse caso, conta como vários.</translation>
</message>
<message>
  <source>The time is that of "{name}".</source>
  <translation>O horário é o de "{name}".</translation>
</message>
<message>
  <source>Where that is empty, "{name}" is used.</source>
  <translation>Onde esse campo está vazio, usa-se "{name}".</translation>
</message>
<message>
  <source>The records are GTFS-realtime. A vehicle with no time has that of its feed.</source>
  <translation>Os registros são GTFS-realtime. Um veículo sem horário recebe o do seu feed.</translation>
</message>
<message>
  <source>The records are MDS trips.</source>
  <translation>Os registros são viagens MDS.</translation>
</message>
<message>
  <source>The records are MDS telemetry.</source>
  <translation>Os registros são telemetria MDS.</translation>
</message>
<message>
  <source>a GTFS-realtime feed in binary form (protobuf)</source>
  <translation>um feed GTFS-realtime em formato binário (protobuf)</translation>
</message>
<message>
  <source>Convert it to JSON, for example with the Python package gtfs-realtime-bindings and MessageToJson.</source>
  <translation>Converta-o para JSON, por exemplo com o pacote Python gtfs-realtime-bindings e MessageToJson.</translation>
</message>
<message>
  <source>a MATSim events file, which names links and not positions</source>
  <translation>um arquivo de eventos do MATSim, que indica links e não posições</translation>
</message>
<message>
  <source>Join its "entered link" events to the coordinates in the network file, for example with the Python package matsim-tools, and save vehicle, time, x and y as CSV.</source>
  <translation>Una os eventos "entered link" às coordenadas do arquivo da rede, por exemplo com o pacote Python matsim-tools, e salve veículo, horário, x e y como CSV.</translation>
</message>
<message>
  <source>a BonnMotion scenario, with all the waypoints of a node in one row</source>
  <translation>um cenário do BonnMotion, com todos os waypoints de um nó em uma só linha</translation>
</message>
<message>
  <source>Convert it with "bm NSFile -f SCENARIO", and use the .ns_movements file.</source>
  <translation>Converta-o com "bm NSFile -f SCENARIO" e use o arquivo .ns_movements.</translation>
</message>
<message>
  <source>it is XML, but not GPX, KML or SUMO floating car data</source>
  <translation>é XML, mas não é GPX, KML nem floating car data do SUMO</translation>
</message>
<message>
  <source>File "{name}" is {kind}. This format is not read. {remedy} To leave the file out, give TRACE_FILES a pattern that does not match it.</source>
  <translation>O arquivo "{name}" é {kind}. Este formato não é lido. {remedy} Para deixar o arquivo de fora, informe em TRACE_FILES um padrão que não corresponda a ele.</translation>
</message>
<message>
  <source>repeats another fix</source>
  <translation>repete outra posição</translation>
</message>
<message>
  <source>it has no feature with a geometry</source>
  <translation>não tem nenhuma feição com geometria</translation>
</message>
<message>
  <source>it holds polygons</source>
  <translation>contém polígonos</translation>
</message>
<message>
  <source>Lines above the table, not read: {count}.</source>
  <translation>Linhas acima da tabela, não lidas: {count}.</translation>
</message>
<message>
  <source>it is a tar archive, which must be extracted first</source>
  <translation>é um arquivo tar, que precisa ser extraído antes</translation>
</message>
<message>
  <source>it is not text, nor in a known format</source>
  <translation>não é texto nem está em um formato conhecido</translation>
</message>
<message>
  <source>it has a header and no rows</source>
  <translation>tem cabeçalho, mas nenhuma linha</translation>
</message>
<message>
  <source>File "{name}" has more than {limit:,} columns. Check its line ends and delimiter.</source>
  <translation>O arquivo "{name}" tem mais de {limit:,} colunas. Verifique as quebras de linha e o delimitador.</translation>
</message>
<message>
  <source>File "{name}" has {names} names in its header and {fields} fields in its rows. If its numbers have decimal commas, save it with semicolons; else complete the header.</source>
  <translation>O arquivo "{name}" tem {names} nomes no cabeçalho e {fields} campos nas linhas. Se os números usam vírgula decimal, salve-o separado por ponto e vírgula; senão, complete o cabeçalho.</translation>
</message>
<message>
  <source>NMEA sentence has a wrong checksum</source>
  <translation>sentença NMEA com soma de verificação errada</translation>
</message>
<message>
  <source>the receiver had no valid position</source>
  <translation>o receptor não tinha posição válida</translation>
</message>
<message>
  <source>the receiver marks the position as estimated, entered or simulated</source>
  <translation>o receptor marca a posição como estimada, digitada ou simulada</translation>
</message>
<message>
  <source>NMEA sentence is cut short or unreadable</source>
  <translation>sentença NMEA truncada ou ilegível</translation>
</message>
<message>
  <source>NMEA: each file is one vehicle. Only sentences with a position count as rows.</source>
  <translation>NMEA: cada arquivo é um veículo. Só as sentenças com posição contam como linhas.</translation>
</message>
<message>
  <source>NMEA file "{name}" has positions that are far apart at the same time, as if from several vehicles. Save the sentences of each vehicle in a file of its own.</source>
  <translation>O arquivo NMEA "{name}" tem posições distantes entre si no mesmo horário, como se fossem de vários veículos. Salve as sentenças de cada veículo em um arquivo separado.</translation>
</message>
<message>
  <source>ns-2 command is cut short, or holds more than plain numbers</source>
  <translation>comando ns-2 truncado ou com algo que não são números simples</translation>
</message>
<message>
  <source>ns-2 node has no start position (set X_ and set Y_)</source>
  <translation>nó ns-2 sem posição inicial (set X_ e set Y_)</translation>
</message>
<message>
  <source>ns-2 mobility, in metres: each node is followed from its first order to its last stop. The rows are the positions that result.</source>
  <translation>Mobilidade do ns-2, em metros: cada nó é acompanhado do primeiro comando até a última parada. As linhas são as posições resultantes.</translation>
</message>
<message>
  <source>Every move in "{name}" has the speed 0, so no node moves. Export it again with speeds, or use the traces that it was made from.</source>
  <translation>Todos os comandos em "{name}" têm velocidade 0, então nenhum nó se move. Exporte-o de novo com velocidades ou use os rastros que lhe deram origem.</translation>
</message>
<message>
  <source>The moves of {node} in "{name}" go back in time. Put the start positions first, and sort the other lines by time.</source>
  <translation>Os comandos para {node} em "{name}" voltam no tempo. Coloque as posições iniciais primeiro e ordene as outras linhas por horário.</translation>
</message>
<message>
  <source>pNEUMA row ends in the middle of a position</source>
  <translation>a linha pNEUMA termina no meio de uma posição</translation>
</message>
<message>
  <source>pNEUMA: each row of the file is a vehicle. Each of its positions counts as a row.</source>
  <translation>pNEUMA: cada linha do arquivo é um veículo. Cada uma das suas posições conta como uma linha.</translation>
</message>
<message>
  <source>File "{name}" has a line of more than {limit} MB. Check its format and its line ends.</source>
  <translation>O arquivo "{name}" tem uma linha de mais de {limit} MB. Verifique o formato e as quebras de linha.</translation>
</message>
<message>
  <source>more fields than the header has</source>
  <translation>mais campos que o cabeçalho</translation>
</message>
<message>
  <source>it is a Vissim table, but not a vehicle record</source>
  <translation>é uma tabela do Vissim, mas não um registro de veículos</translation>
</message>
<message>
  <source>Vissim vehicle record, in degrees. Each simulation run has its own vehicles.</source>
  <translation>Registro de veículos do Vissim, em graus. Cada execução da simulação tem seus próprios veículos.</translation>
</message>
<message>
  <source>Vissim vehicle record, in metres. Each simulation run has its own vehicles.</source>
  <translation>Registro de veículos do Vissim, em metros. Cada execução da simulação tem seus próprios veículos.</translation>
</message>
<message>
  <source>vehicle numbers</source>
  <translation>números de veículo</translation>
</message>
<message>
  <source>times</source>
  <translation>horários</translation>
</message>
<message>
  <source>Vissim file "{name}" has no {lacking}. In the evaluation settings of the vehicle record, choose the attributes Number, Simulation second and Coordinate front, and run the simulation again. Its columns are: {columns}.</source>
  <translation>O arquivo do Vissim "{name}" não tem {lacking}. Nas configurações de avaliação do registro de veículos (Vehicle record), escolha os atributos Number, Simulation second e Coordinate front e execute a simulação de novo. As colunas do arquivo são: {columns}.</translation>
</message>
<message>
  <source>coordinates</source>
  <translation>coordenadas</translation>
</message>
<message>
  <source>Vissim file "{name}" holds several tables with different columns. Save each in a file of its own.</source>
  <translation>O arquivo do Vissim "{name}" contém várias tabelas com colunas diferentes. Salve cada uma em um arquivo separado.</translation>
</message>
<message>
  <source>The rows of Vissim file "{name}" are not in order of time, so its simulation runs cannot be told apart. Use the file as Vissim wrote it.</source>
  <translation>As linhas do arquivo do Vissim "{name}" não estão em ordem de horário, então não é possível distinguir as execuções da simulação. Use o arquivo como o Vissim o gravou.</translation>
</message>
<message>
  <source>The positions of "{name}" are read from "{lon}" and "{lat}", as WGS 84.</source>
  <translation>As posições de "{name}" são lidas de "{lon}" e "{lat}", como WGS 84.</translation>
</message>
<message>
  <source>Rows of "{name}" that are placed by their geometry, since they lack "{lon}" or "{lat}": {count:,}.</source>
  <translation>Linhas de "{name}" posicionadas pela geometria, por faltar "{lon}" ou "{lat}": {count:,}.</translation>
</message>
<message>
  <source>The rows of "{name}" are in different CRSs. Save them in one.</source>
  <translation>As linhas de "{name}" estão em SRCs diferentes. Salve-as em um só.</translation>
</message>
<message>
  <source>The WKT of "{name}" looks like degrees: WGS 84 is assumed.</source>
  <translation>O WKT de "{name}" parece estar em graus: presume-se WGS 84.</translation>
</message>
<message>
  <source>The columns "{x}" and "{y}" of "{name}" seem to hold degrees. Name the longitude lon, and the latitude lat.</source>
  <translation>As colunas "{x}" e "{y}" de "{name}" parecem conter graus. Dê à longitude o nome lon, e à latitude, lat.</translation>
</message>
<message>
  <source>Row {row} under the header of "{name}" has no position: its field "{field}" holds "{value}". Correct or remove the row. Write degrees as decimals, such as -87.65.</source>
  <translation>A linha {row} abaixo do cabeçalho de "{name}" não tem posição: o campo "{field}" contém "{value}". Corrija ou remova a linha. Escreva os graus como decimais, por exemplo -87.65.</translation>
</message>
<message>
  <source>File "{name}" holds several tables: {tables}. Extract the one that you need.</source>
  <translation>O arquivo "{name}" contém várias tabelas: {tables}. Extraia aquela de que você precisa.</translation>
</message>
<message>
  <source>Rows of "{name}" with more fields than the header has: {count:,}. Put quotes round each value that holds the delimiter, such as a number with a comma.</source>
  <translation>Linhas de "{name}" com mais campos que o cabeçalho: {count:,}. Coloque entre aspas cada valor que contém o delimitador, como um número com vírgula.</translation>
</message>
<message>
  <source>"{name}" has several columns "{field}". That name means the first of them.</source>
  <translation>"{name}" tem várias colunas "{field}". Esse nome se refere à primeira delas.</translation>
</message>
<message>
  <source>"{name}" is not Unicode, and is read as Western European. If "{value}" looks wrong, save the file as UTF-8.</source>
  <translation>"{name}" não é Unicode e é lido como Europeu Ocidental. Se "{value}" parecer errado, salve o arquivo como UTF-8.</translation>
</message>
<message>
  <source>Rows of "{name}" skipped because they hold the header again, units or totals: {count:,}, for example "{row}".</source>
  <translation>Linhas de "{name}" ignoradas por repetirem o cabeçalho ou conterem unidades de medida ou totais: {count:,}, por exemplo "{row}".</translation>
</message>
<message>
  <source>waypoint or route point, not part of a track</source>
  <translation>waypoint ou ponto de rota, fora de uma trilha</translation>
</message>
<message>
  <source>KML line or marker that repeats a track</source>
  <translation>linha ou marcador KML que acompanha a trilha que representa</translation>
</message>
<message>
  <source>KML line or point has no times, while other placemarks do</source>
  <translation>linha ou ponto KML sem horários, enquanto outros marcadores os têm</translation>
</message>
<message>
  <source>KML track does not have one time for each position</source>
  <translation>a trilha KML não tem um horário para cada posição</translation>
</message>
<message>
  <source>KML placemark is neither a point, a line nor a track</source>
  <translation>o marcador KML não é ponto, linha nem trilha</translation>
</message>
<message>
  <source>KML link to another file, which is not followed</source>
  <translation>link KML para outro arquivo, que não é seguido</translation>
</message>
<message>
  <source>KML file "{name}" only links to other files, and links are not followed. Use those files instead.</source>
  <translation>O arquivo KML "{name}" só tem links para outros arquivos, e links não são seguidos. Use esses arquivos em vez dele.</translation>
</message>
<message>
  <source>it has no points, lines or tracks</source>
  <translation>não tem pontos, linhas nem trilhas</translation>
</message>
<message>
  <source>KML: each track or line is a vehicle.</source>
  <translation>KML: cada trilha ou linha é um veículo.</translation>
</message>
<message>
  <source>KML: the points that have the same name are a vehicle.</source>
  <translation>KML: os pontos com o mesmo nome são um veículo.</translation>
</message>
<message>
  <source>KML: each folder is a vehicle, or the file if it has no folders.</source>
  <translation>KML: cada pasta é um veículo, ou o arquivo, se não tiver pastas.</translation>
</message>
<message>
  <source>To change that, set COLUMNS to id=name, id=folder or id=file.</source>
  <translation>Para mudar isso, defina COLUMNS como id=name, id=folder ou id=file.</translation>
</message>
<message>
  <source>The time span of each line is spread evenly over its length, in UTC.</source>
  <translation>O período de cada linha é distribuído uniformemente pelo seu comprimento, em UTC.</translation>
</message>
<message>
  <source>KMZ file "{name}" has no KML file inside. Export it again.</source>
  <translation>O arquivo KMZ "{name}" não contém nenhum arquivo KML. Exporte-o de novo.</translation>
</message>
<message>
  <source>KML file "{name}" has a placemark of more than {size} MB, or more than {depth} levels of folders. Export it again in smaller parts.</source>
  <translation>O arquivo KML "{name}" tem um marcador de mais de {size} MB, ou mais de {depth} níveis de pastas. Exporte-o de novo em partes menores.</translation>
</message>
<message>
  <source>time step with no vehicle</source>
  <translation>passo de tempo sem veículo</translation>
</message>
<message>
  <source>SUMO floating car data, in degrees: WGS 84 is assumed.</source>
  <translation>Floating car data do SUMO, em graus: presume-se WGS 84.</translation>
</message>
<message>
  <source>SUMO floating car data, in metres without the network's offset.</source>
  <translation>Floating car data do SUMO, em metros, sem o deslocamento da rede.</translation>
</message>
<message>
  <source>SUMO floating car data, in network coordinates, which SUMO_NET places on the map.</source>
  <translation>Floating car data do SUMO, em coordenadas de rede, que SUMO_NET situa no mapa.</translation>
</message>
<message>
  <source>pedestrian or container, not a vehicle</source>
  <translation>pedestre ou contêiner, não um veículo</translation>
</message>
<message>
  <source>File "{name}" declares XML entities, has a tag of over {limit} MB, or nests without end. Traces do none of these: export it again.</source>
  <translation>O arquivo "{name}" declara entidades XML, tem uma tag de mais de {limit} MB ou tem aninhamento sem fim. Nada disso ocorre em rastros: exporte-o de novo.</translation>
</message>
<message>
  <source>File "{name}" is not well-formed XML: {cause}. It may be cut short: export it again.</source>
  <translation>O arquivo "{name}" não é XML bem formado: {cause}. Ele pode estar truncado: exporte-o de novo.</translation>
</message>
<message>
  <source>data frame</source>
  <translation>data frame</translation>
</message>
<message>
  <source>A {kind} is not a layer. Give a path, a GeoDataFrame or a Layer.</source>
  <translation>Um {kind} não é uma camada. Informe um caminho, um GeoDataFrame ou um Layer.</translation>
</message>
<message>
  <source>There is no file "{path}". Check the path.</source>
  <translation>O arquivo "{path}" não existe. Verifique o caminho.</translation>
</message>
<message>
  <source>File "{path}" cannot be read as a layer: {cause}. Save it as a GeoPackage.</source>
  <translation>Não é possível ler o arquivo "{path}" como camada: {cause}. Salve-o como GeoPackage.</translation>
</message>
<message>
  <source>The format of "{name}" is not known. End the name in one of: {endings}.</source>
  <translation>O formato de "{name}" não é conhecido. Termine o nome com uma destas extensões: {endings}.</translation>
</message>
<message>
  <source>"{name}" has other layers, and they stay. The result is its layer "{layer}".</source>
  <translation>"{name}" tem outras camadas, que são mantidas. O resultado é a camada "{layer}".</translation>
</message>
<message>
  <source>"{path}" names a layer, but only a GeoPackage takes several. End the file's name in .gpkg.</source>
  <translation>"{path}" indica uma camada, mas só um GeoPackage comporta várias. Termine o nome do arquivo com .gpkg.</translation>
</message>
<message>
  <source>Cannot write "{name}": {cause}. Check that the folder is writable and has room, and that no program has the file open. No earlier file was changed.</source>
  <translation>Não é possível gravar "{name}": {cause}. Verifique se a pasta permite gravação e tem espaço, e se nenhum programa está com o arquivo aberto. Nenhum arquivo anterior foi alterado.</translation>
</message>
<message>
  <source>another run is still writing into its folder</source>
  <translation>outra execução ainda está gravando na pasta</translation>
</message>
<message>
  <source>Raster "{name}" cannot be read: {cause}. Copy it again, or make it again with Aggregate traces.</source>
  <translation>Não é possível ler o raster "{name}": {cause}. Copie-o de novo ou refaça-o com Agregar rastros.</translation>
</message>
<message>
  <source>Reading and writing rasters</source>
  <translation>A leitura e gravação de rasters</translation>
</message>
<message>
  <source>Writing "{path}" would change "{other}", which is also an input or another output. Choose another name.</source>
  <translation>Gravar "{path}" alteraria "{other}", que também é uma entrada ou outra saída. Escolha outro nome.</translation>
</message>
<message>
  <source>To add a layer to a GeoPackage, give it a new name, as in {example}.</source>
  <translation>Para acrescentar uma camada a um GeoPackage, dê a ela um novo nome, como em {example}.</translation>
</message>
<message>
  <source>"{name}" is open, and cannot be replaced. Remove its layer from the QGIS project, close it in other programs, or choose another name.</source>
  <translation>"{name}" está aberto e não pode ser substituído. Remova a camada dele do projeto do QGIS, feche-o em outros programas ou escolha outro nome.</translation>
</message>
<message>
  <source>GDAL left no room for the list of tiles</source>
  <translation>o GDAL não deixou espaço para a lista de blocos</translation>
</message>
<message>
  <source>One column is named for two roles</source>
  <translation>Uma coluna foi indicada para dois papéis</translation>
</message>
<message>
  <source>The columns that hold the position are not clear</source>
  <translation>Não está claro quais colunas contêm a posição</translation>
</message>
<message>
  <source>The column that holds the time is not clear (time=none takes the rows in their order)</source>
  <translation>Não está claro qual coluna contém o horário (time=none usa as linhas na ordem em que estão)</translation>
</message>
<message>
  <source>Column "{name}" seems to hold classes of vehicle, such as "{value}". The id is taken from "{chosen}". If that is wrong, write id= and the right column in COLUMNS, or id=file if each file is one vehicle.</source>
  <translation>A coluna "{name}" parece conter classes de veículo, como "{value}". O id vem de "{chosen}". Se isso estiver errado, escreva id= e a coluna certa em COLUMNS, ou id=file se cada arquivo for um veículo.</translation>
</message>
<message>
  <source>The column that names the vehicle is not clear (id=file makes each file one vehicle)</source>
  <translation>Não está claro qual coluna identifica o veículo (id=file faz de cada arquivo um veículo)</translation>
</message>
<message>
  <source>Column "{chosen}" is used, and not "{other}", with which {share:.0%} of the first rows make no path that a vehicle could drive.</source>
  <translation>É usada a coluna "{chosen}", e não "{other}", com a qual {share:.0%} das primeiras linhas não formam um trajeto que um veículo possa percorrer.</translation>
</message>
<message>
  <source>The position may be {first} or {second}</source>
  <translation>A posição pode ser {first} ou {second}</translation>
</message>
<message>
  <source>The position is taken from {chosen}, whose names fit better than {other}.</source>
  <translation>A posição é {chosen}, e não {other}: seus nomes são os mais adequados.</translation>
</message>
<message>
  <source>The ids in "{column}" seem to start again in every file, so different vehicles count as one. If so, write id=file+{column} in COLUMNS.</source>
  <translation>Os ids em "{column}" parecem recomeçar em cada arquivo, então veículos diferentes contam como um só. Se for o caso, escreva id=file+{column} em COLUMNS.</translation>
</message>
<message>
  <source>The ids in "{column}" start again in every file, so each file has vehicles of its own. If they are the same vehicles, write id={column} in COLUMNS.</source>
  <translation>Os ids em "{column}" recomeçam em cada arquivo, então cada arquivo tem seus próprios veículos. Se forem os mesmos veículos, escreva id={column} em COLUMNS.</translation>
</message>
<message>
  <source>"{name}" looks like a road network, and not like trips. Give it as ROADS. Simulate traffic can make traces for it. If each line really is a trip, write id=row in COLUMNS.</source>
  <translation>"{name}" parece uma rede viária, e não viagens. Informe-a em ROADS. Simular tráfego pode gerar rastros para ela. Se cada linha for mesmo uma viagem, escreva id=row em COLUMNS.</translation>
</message>
<message>
  <source>Two columns are named "{name}"</source>
  <translation>Duas colunas se chamam "{name}"</translation>
</message>
<message>
  <source>Several columns hold dates (date=none takes none)</source>
  <translation>Várias colunas contêm datas (date=none não usa nenhuma)</translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". The unit is one of: {units}.</source>
  <translation>COLUMNS contém "{entry}". A unidade de medida deve ser uma destas: {units}.</translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or by position from 1, with each of these at most once: {roles}.</source>
  <translation>COLUMNS contém "{entry}". Escreva como id=taxi,time=ts,x=lon,y=lat, por nome ou por número a partir de 1, com cada um destes no máximo uma vez: {roles}.</translation>
</message>
<message>
  <source>{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD and TIME_FIELD. The columns are: {columns}.</source>
  <translation>{cause} em "{name}". Defina COLUMNS, por exemplo {example}, ou, para uma camada, ID_FIELD e TIME_FIELD. As colunas são: {columns}.</translation>
</message>
<message>
  <source>"{name}" has no single column "{column}" for the {role}. Choose one of these, by name or position: {columns}.</source>
  <translation>"{name}" não tem uma coluna única "{column}" para {role}. Escolha uma destas, por nome ou número: {columns}.</translation>
</message>
<message>
  <source>hours, minutes and seconds</source>
  <translation>horas, minutos e segundos</translation>
</message>
<message>
  <source>a spreadsheet's days</source>
  <translation>dias de planilha</translation>
</message>
<message>
  <source>The times of "{name}", such as {value}, may be seconds or {other}. Set TIME_FORMAT to s or to {format}.</source>
  <translation>Os horários de "{name}", como {value}, podem ser segundos ou {other}. Defina TIME_FORMAT como s ou como {format}.</translation>
</message>
<message>
  <source>The degrees are whole numbers, and their unit is not clear</source>
  <translation>Os graus são números inteiros, e sua unidade de medida não está clara</translation>
</message>
<message>
  <source>The coordinates are in {unit}, as their names or their size show.</source>
  <translation>As coordenadas estão em {unit}, como indicam seus nomes ou sua magnitude.</translation>
</message>
<message>
  <source>The times are read as {unit}: as seconds, vehicles would move at {speed:.2g} km/h. If they are seconds, set TIME_FORMAT to s, and check the unit of the coordinates.</source>
  <translation>Os horários são lidos como {unit}: em segundos, os veículos andariam a {speed:.2g} km/h. Se forem segundos, defina TIME_FORMAT como s e verifique a unidade de medida das coordenadas.</translation>
</message>
<message>
  <source>In metres, vehicles move at {speed:.0f} km/h. If the coordinates are feet, add unit=ft to COLUMNS; if they are metres, unit=m.</source>
  <translation>Em metros, os veículos andam a {speed:.0f} km/h. Se as coordenadas estão em pés, acrescente unit=ft a COLUMNS; se estão em metros, unit=m.</translation>
</message>
<message>
  <source>The coordinates are read as feet: in metres, vehicles would move at {speed:.0f} km/h. If they are metres, add unit=m to COLUMNS.</source>
  <translation>As coordenadas são lidas em pés: em metros, os veículos andariam a {speed:.0f} km/h. Se estão em metros, acrescente unit=m a COLUMNS.</translation>
</message>
<message>
  <source>position is missing or unreadable</source>
  <translation>posição ausente ou ilegível</translation>
</message>
<message>
  <source>vehicle id is missing</source>
  <translation>id do veículo ausente</translation>
</message>
<message>
  <source>time is missing or unreadable</source>
  <translation>horário ausente ou ilegível</translation>
</message>
<message>
  <source>outside START, END or HOURS</source>
  <translation>fora de START, END ou HOURS</translation>
</message>
<message>
  <source>"{name}" holds neither points nor lines. Choose traces that do.</source>
  <translation>"{name}" não contém pontos nem linhas. Escolha rastros que os contenham.</translation>
</message>
<message>
  <source>A private plan takes points with a column of times, or lines with time=m or time=none in COLUMNS. "{name}" holds other geometry, or both kinds.</source>
  <translation>Um plano privado aceita pontos com uma coluna de horários, ou linhas com time=m ou time=none em COLUMNS. "{name}" contém outra geometria, ou os dois tipos.</translation>
</message>
<message>
  <source>"{name}" has the vehicle id {value}, a long number that has been rounded, so vehicles cannot be told apart. Export the data again with the ids as text.</source>
  <translation>"{name}" tem o id de veículo {value}, um número longo que foi arredondado, então não é possível distinguir os veículos. Exporte os dados de novo com os ids como texto.</translation>
</message>
<message>
  <source>TRACE_CRS differs from the traces' own CRS: {used} is used, not {other}.</source>
  <translation>TRACE_CRS difere do SRC dos próprios rastros: é usado {used}, e não {other}.</translation>
</message>
<message>
  <source>TRACE_CRS is projected, but the columns of "{name}" hold longitude and latitude. Leave TRACE_CRS empty, or name the projected columns in COLUMNS.</source>
  <translation>TRACE_CRS é projetado, mas as colunas de "{name}" contêm longitude e latitude. Deixe TRACE_CRS vazio ou indique as colunas projetadas em COLUMNS.</translation>
</message>
<message>
  <source>The columns hold longitude and latitude: WGS 84 is assumed.</source>
  <translation>As colunas contêm longitude e latitude: presume-se WGS 84.</translation>
</message>
<message>
  <source>The positions lie outside SUMO_NET. Check that it is the network of this run.</source>
  <translation>As posições ficam fora de SUMO_NET. Verifique se essa é a rede desta execução.</translation>
</message>
<message>
  <source>The positions fit SUMO_NET both with and without its offset, and are taken as network coordinates. If SUMO ran with --fcd-output.utm, leave SUMO_NET empty and set TRACE_CRS.</source>
  <translation>As posições se encaixam em SUMO_NET com e sem o deslocamento, e são tratadas como coordenadas de rede. Se o SUMO foi executado com --fcd-output.utm, deixe SUMO_NET vazio e defina TRACE_CRS.</translation>
</message>
<message>
  <source>Columns: {columns}</source>
  <translation>Colunas: {columns}</translation>
</message>
<message>
  <source>A private plan cannot read "{name}" without times, because one vehicle can change the order of its rows. Give the times, or use a GeoPackage.</source>
  <translation>Um plano privado não pode ler "{name}" sem horários, porque um veículo pode mudar a ordem das linhas. Forneça os horários ou use um GeoPackage.</translation>
</message>
<message>
  <source>A private plan goes by the names of the columns alone. The rows suggest {columns}. If that is right, write it in COLUMNS.</source>
  <translation>Um plano privado segue apenas os nomes das colunas. As linhas sugerem {columns}. Se isso estiver certo, escreva-o em COLUMNS.</translation>
</message>
<message>
  <source>The CRS of "{name}" is not known, or is not that of the other files. A private plan does not guess it from the positions. Set TRACE_CRS.</source>
  <translation>O SRC de "{name}" não é conhecido ou não é o dos outros arquivos. Um plano privado não o deduz das posições. Defina TRACE_CRS.</translation>
</message>
<message>
  <source>A private plan goes by the header in the first line, and finds no id, time or position</source>
  <translation>Um plano privado segue o cabeçalho da primeira linha e não encontra id, horário ou posição</translation>
</message>
<message>
  <source>No file of "{name}" holds traces. Choose other files.</source>
  <translation>Nenhum arquivo de "{name}" contém rastros. Escolha outros arquivos.</translation>
</message>
<message>
  <source>Files read: {read:,} of {found:,}.</source>
  <translation>Arquivos lidos: {read:,} de {found:,}.</translation>
</message>
<message>
  <source>Skipped "{name}": {reason}.</source>
  <translation>"{name}" ignorado: {reason}.</translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has times, or only one a known CRS. Set TRACE_CRS, add time=none to COLUMNS, or narrow TRACE_FILES with a pattern such as *.csv.</source>
  <translation>Entre "{first}" e "{name}", só um tem horários, ou só um tem SRC conhecido. Defina TRACE_CRS, acrescente time=none a COLUMNS ou restrinja TRACE_FILES com um padrão como *.csv.</translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has the network's offset in its positions. Give SUMO_NET, and TRACE_CRS if the network has no projection.</source>
  <translation>Entre "{first}" e "{name}", só um inclui o deslocamento da rede nas posições. Informe SUMO_NET, e também TRACE_CRS se a rede não tiver projeção.</translation>
</message>
<message>
  <source>"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check any filter or selection.</source>
  <translation>"{name}" não contém rastros: {reason}. Escolha uma camada ou arquivo com posições e verifique os filtros e a seleção.</translation>
</message>
<message>
  <source>{what} cannot work on these traces, which have no times. Use traces that do.</source>
  <translation>{what} não funciona com estes rastros, que não têm horários. Use rastros que os tenham.</translation>
</message>
<message>
  <source>If this file holds no traces, leave it out with a pattern such as *.csv.</source>
  <translation>Se este arquivo não contém rastros, deixe-o de fora com um padrão como *.csv.</translation>
</message>
<message>
  <source>The times in "{column}" do not change while the vehicles move, so positions are taken in row order, as with time=none in COLUMNS.</source>
  <translation>Os horários em "{column}" não mudam enquanto os veículos se movem, então as posições são usadas na ordem das linhas, como com time=none em COLUMNS.</translation>
</message>
<message>
  <source>If the id "{value}" looks wrong, set ENCODING to the code page of the file, such as gbk or cp1251. The counts are right either way.</source>
  <translation>Se o id "{value}" parecer errado, defina ENCODING como a página de código do arquivo, por exemplo gbk ou cp1251. As contagens estão certas de qualquer forma.</translation>
</message>
<message>
  <source>The traces have no times: positions are taken in their order.</source>
  <translation>Os rastros não têm horários: as posições são usadas na ordem em que estão.</translation>
</message>
<message>
  <source>One time for a whole line is not used. Put each vertex's time in M.</source>
  <translation>Um horário único para a linha inteira não é usado. Coloque o horário de cada vértice em M.</translation>
</message>
<message>
  <source>The times have no date, so all the files are taken to be of one day.</source>
  <translation>Os horários não têm data, então todos os arquivos são considerados do mesmo dia.</translation>
</message>
<message>
  <source>Each file counts as one vehicle. If column "{name}" tells the vehicles apart, add id={name} to COLUMNS.</source>
  <translation>Cada arquivo conta como um veículo. Se a coluna "{name}" distingue os veículos, acrescente id={name} a COLUMNS.</translation>
</message>
<message>
  <source>Give the traces either as a layer (TRACES) or as files (TRACE_FILES).</source>
  <translation>Informe os rastros ou como camada (TRACES) ou como arquivos (TRACE_FILES).</translation>
</message>
<message>
  <source>ENCODING is "{name}", which is not known. Give a name such as gbk, shift_jis or cp1251.</source>
  <translation>ENCODING é "{name}", que não é uma codificação conhecida. Informe um nome como gbk, shift_jis ou cp1251.</translation>
</message>
<message>
  <source>Dates are read day first.</source>
  <translation>As datas são lidas com o dia primeiro.</translation>
</message>
<message>
  <source>Dates are read month first.</source>
  <translation>As datas são lidas com o mês primeiro.</translation>
</message>
<message>
  <source>The date {value} is read as {date}. If it means {other}, set TIME_FORMAT to {format}.</source>
  <translation>A data {value} é lida como {date}. Se ela significa {other}, defina TIME_FORMAT como {format}.</translation>
</message>
<message>
  <source>The times hold {value}, and the dates do not tell which number is the day, the month and the year. Set TIME_FORMAT, for example to {formats}.</source>
  <translation>Os horários contêm {value}, e as datas não revelam qual número é o dia, o mês e o ano. Defina TIME_FORMAT, por exemplo como {formats}.</translation>
</message>
<message>
  <source>Dates are read as {format}: no other order fits.</source>
  <translation>As datas são lidas como {format}: nenhuma outra ordem serve.</translation>
</message>
<message>
  <source>The times hold {value}, and no date among them tells whether the day or the month comes first. Set TIME_FORMAT, for example %d/%m/%Y or %m/%d/%Y.</source>
  <translation>Os horários contêm {value}, e nenhuma das datas revela se o dia ou o mês vem primeiro. Defina TIME_FORMAT, por exemplo %d/%m/%Y ou %m/%d/%Y.</translation>
</message>
<message>
  <source>The times mix day-first and month-first dates: {value} contradicts the others. Correct the data, or set TIME_FORMAT to skip the dates that do not fit it.</source>
  <translation>Os horários misturam datas com o dia primeiro e com o mês primeiro: {value} contradiz as outras. Corrija os dados ou defina TIME_FORMAT para ignorar as datas que não o seguem.</translation>
</message>
<message>
  <source>START must come before END. For hours that wrap midnight, use HOURS.</source>
  <translation>START deve vir antes de END. Para horas que passam da meia-noite, use HOURS.</translation>
</message>
<message>
  <source>START and END must have a date if the traces' times have one, and none if they have none. To keep certain hours of every day, use HOURS.</source>
  <translation>START e END devem ter data se os horários dos rastros tiverem, e não ter se eles não tiverem. Para manter certas horas de cada dia, use HOURS.</translation>
</message>
<message>
  <source>{parameter} is "{value}", which is not a clear time. Write it as 2026-03-02 07:30.</source>
  <translation>{parameter} é "{value}", que não é um horário claro. Escreva-o como 2026-03-02 07:30.</translation>
</message>
<message>
  <source>HOURS holds "{value}", which is not a stretch of the day. Write it as 7-9,16:30-19.</source>
  <translation>HOURS contém "{value}", que não é um intervalo do dia. Escreva-o como 7-9,16:30-19.</translation>
</message>
<message>
  <source>TIME_ZONE "{name}" is not known. Give an IANA name such as Europe/Rome.</source>
  <translation>TIME_ZONE "{name}" não é conhecido. Informe um nome IANA como Europe/Rome.</translation>
</message>
<message>
  <source>TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of numbers: s, ms, us, ns, min, h or days.</source>
  <translation>TIME_FORMAT "{format}" não foi entendido. Escreva-o como %d/%m/%Y %H:%M:%S, com cada um de %Y %y %m %b %d %H %I %M %S %f %p %z no máximo uma vez; ou informe a unidade dos números: s, ms, us, ns, min, h ou days.</translation>
</message>
<message>
  <source>The coordinates of "{name}" are in {unit}, which does not fit {crs}. Correct TRACE_CRS, or give the right unit in COLUMNS, such as unit=m or unit=deg.</source>
  <translation>As coordenadas de "{name}" estão em {unit}, o que não condiz com {crs}. Corrija TRACE_CRS ou informe a unidade de medida certa em COLUMNS, como unit=m ou unit=deg.</translation>
</message>
<message>
  <source>the device marks the position as not valid</source>
  <translation>o dispositivo marca a posição como inválida</translation>
</message>
<message>
  <source>Column "{name}" says which positions are valid.</source>
  <translation>A coluna "{name}" indica quais posições são válidas.</translation>
</message>
<message>
  <source>WEIGHT_FIELD has over {limit:,} classes. If it holds the weights themselves, leave WEIGHTS empty.</source>
  <translation>WEIGHT_FIELD tem mais de {limit:,} classes. Se ele contém os próprios pesos, deixe WEIGHTS vazio.</translation>
</message>
<message>
  <source>Column "{column}" of "{name}" holds "{value}", and a weight must be a number that is 0 or more. If the column holds classes, give their weights in WEIGHTS, such as bus=5,truck=3.</source>
  <translation>A coluna "{column}" de "{name}" contém "{value}", e um peso deve ser um número igual ou maior que 0. Se a coluna contém classes, informe os pesos delas em WEIGHTS, como bus=5,truck=3.</translation>
</message>
<message>
  <source>WEIGHTS needs the column that holds the classes. Set WEIGHT_FIELD, or add it to COLUMNS, as in weight=type.</source>
  <translation>WEIGHTS precisa da coluna com as classes. Defina WEIGHT_FIELD ou acrescente-a a COLUMNS, como em weight=type.</translation>
</message>
<message>
  <source>The numbers in "{column}" look like names, but they are used as weights: a vehicle with 800 counts as much as 800 vehicles with 1. If they are names, give their weights in WEIGHTS, such as 800=5.</source>
  <translation>Os números em "{column}" parecem nomes, mas são usados como pesos: um veículo com 800 conta tanto quanto 800 veículos com 1. Se forem nomes, informe seus pesos em WEIGHTS, como 800=5.</translation>
</message>
<message>
  <source>WEIGHTS names the class "{name}", which is not in column "{column}". Correct it or leave it out. The classes are: {classes}.</source>
  <translation>WEIGHTS cita a classe "{name}", que não está na coluna "{column}". Corrija-a ou remova-a. As classes são: {classes}.</translation>
</message>
<message>
  <source>Vehicles with no value in "{column}": {count:,}. They weigh 1.</source>
  <translation>Veículos sem valor em "{column}": {count:,}. Eles têm peso 1.</translation>
</message>
<message>
  <source>The largest weight in "{column}" among the counted vehicles is {weight:g}, so coverage cannot be measured. Check WEIGHT_FIELD and WEIGHTS.</source>
  <translation>O maior peso em "{column}" entre os veículos contados é {weight:g}, portanto a cobertura não pode ser medida. Verifique WEIGHT_FIELD e WEIGHTS.</translation>
</message>
<message>
  <source>WEIGHTS holds "{entry}". Write it as bus=5,truck=2.5, with each class once and weights that are 0 or more.</source>
  <translation>WEIGHTS contém "{entry}". Escreva como bus=5,truck=2.5, com cada classe uma vez e pesos iguais ou maiores que 0.</translation>
</message>
<message>
  <source>they come from different grids</source>
  <translation>vêm de grades diferentes</translation>
</message>
<message>
  <source>they come from different rounds</source>
  <translation>eles vêm de rodadas diferentes</translation>
</message>
<message>
  <source>they come from different traces, or one was edited</source>
  <translation>vêm de rastros diferentes, ou um deles foi editado</translation>
</message>
<message>
  <source>Every cell of "{name}" is empty because of MIN_COUNT. Make the raster again with a lower value.</source>
  <translation>Todas as células de "{name}" estão vazias por causa de MIN_COUNT. Refaça o raster com um valor menor.</translation>
</message>
<message>
  <source>Raster "{name}" is not a {kind} raster from Aggregate traces. Check that the two rasters are not swapped. Use them as they were written: not clipped, warped or converted.</source>
  <translation>O raster "{name}" não é um raster {kind} de Agregar rastros. Verifique se os dois rasters não estão trocados. Use-os como foram gravados: sem recortar, reprojetar nem converter.</translation>
</message>
<message>
  <source>Rasters "{density}" and "{migration}" do not belong together: {cause}. Use two rasters from the same run.</source>
  <translation>Os rasters "{density}" e "{migration}" não formam um par: {cause}. Use dois rasters da mesma execução.</translation>
</message>
<message>
  <source>A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan roadside units (rsu:plan) without that output.</source>
  <translation>Uma grade de {columns:,} x {rows:,} células é grande demais para um raster de migração: o limite é de {cells:,} células, e {side:,} por lado. Use células maiores ou execute Planejar unidades de beira de via (rsu:plan) sem essa saída.</translation>
</message>
<message>
  <source>No unit of "{name}" is in a cell of the grid. Check COVERED_BY and its CRS, and use the area settings of the first round.</source>
  <translation>Nenhuma unidade de "{name}" está em uma célula da grade. Verifique COVERED_BY e o seu SRC, e use as configurações de área da primeira rodada.</translation>
</message>
<message>
  <source>These counts are from a later round: they leave out the vehicles that earlier units cover. Give those units as EXISTING. They are the layer that Aggregate traces had as COVERED_BY.</source>
  <translation>Estas contagens são de uma rodada posterior: deixam de fora os veículos que as unidades anteriores cobrem. Forneça essas unidades como EXISTING. Elas são a camada que Agregar rastros recebeu como COVERED_BY.</translation>
</message>
<message>
  <source>The units of "{name}" are not those that this round was made for. Zones with a unit: {found:,} in the layer, {recorded:,} in the round. As EXISTING, give the layer that Aggregate traces had as COVERED_BY, with no unit added, removed or changed.</source>
  <translation>As unidades de "{name}" não são aquelas para as quais esta rodada foi feita. Zonas com uma unidade: {found:,} na camada, {recorded:,} na rodada. Como EXISTING, forneça a camada que Agregar rastros recebeu como COVERED_BY, sem acrescentar, remover ou alterar nenhuma unidade.</translation>
</message>
<message>
  <source>Unit {row} of "{name}" was planned with another range. Aggregate every round with the SITES, RANGE and RANGE_FIELD of the first. If the new range is meant, delete the field "{field}" from the units.</source>
  <translation>A unidade {row} de "{name}" foi planejada com outro alcance. Agregue todas as rodadas com SITES, RANGE e RANGE_FIELD da primeira. Se o novo alcance for intencional, exclua o campo "{field}" das unidades.</translation>
</message>
<message>
  <source>Unit {row} of "{name}" was planned on another grid, or was moved: it is not in the cell that its cell_id names. Aggregate every round with the traces and the area settings of the first, or with the same GRID. If the change is meant, delete the field cell_id from the units.</source>
  <translation>A unidade {row} de "{name}" foi planejada em outra grade ou foi movida: não está na célula indicada pelo seu cell_id. Agregue todas as rodadas com os rastros e as configurações de área da primeira, ou com a mesma GRID. Se a mudança for intencional, exclua o campo cell_id das unidades.</translation>
</message>
<message>
  <source>"{name}" has format {found}, which is newer than this release reads ({known}). Update RSU Planner.</source>
  <translation>"{name}" tem o formato {found}, mais novo que o lido por esta versão ({known}). Atualize o RSU Planner.</translation>
</message>
<message>
  <source>Sites with no count, taken as 0: {count:,}.</source>
  <translation>Locais sem contagem, considerada 0: {count:,}.</translation>
</message>
<message>
  <source>Pairs of sites with a known flow: {known:,} of {possible:,}. The others count as zero.</source>
  <translation>Pares de locais com fluxo conhecido: {known:,} de {possible:,}. Os outros contam como zero.</translation>
</message>
<message>
  <source>The total of {total:,} vehicles is too small: this round leaves out {left_out:,}, and one site counts {count:,.0f} more. Correct TOTAL_VEHICLES, or leave it empty.</source>
  <translation>O total de {total:,} veículos é pequeno demais: esta rodada deixa {left_out:,} de fora, e um local conta outros {count:,.0f}. Corrija TOTAL_VEHICLES ou deixe-o vazio.</translation>
</message>
<message>
  <source>Rows are missing from "{name}": it has {count:,}, and was written with {written:,.0f}. The missing flows count as zero, so the coverage may be too high. Use the whole table, with no filter.</source>
  <translation>Faltam linhas em "{name}": a tabela tem {count:,} e foi gravada com {written:,.0f}. Os fluxos ausentes contam como zero, então a cobertura pode estar superestimada. Use a tabela inteira, sem filtro.</translation>
</message>
<message>
  <source>"{name}" has no rows. Every flow counts as zero, so the coverage may be too high. Check the file, and any filter on the layer.</source>
  <translation>"{name}" não tem linhas. Todos os fluxos contam como zero, então a cobertura pode estar superestimada. Verifique o arquivo e os filtros da camada.</translation>
</message>
<message>
  <source>Set {parameter} to one of the fields of "{name}": {fields}.</source>
  <translation>Defina {parameter} como um dos campos de "{name}": {fields}.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds a negative count. Leave unknown counts empty.</source>
  <translation>O campo "{field}" de "{name}" contém uma contagem negativa. Deixe vazias as contagens desconhecidas.</translation>
</message>
<message>
  <source>Flows skipped because no site has their id: {count:,}, for example "{id}". Check SITE_ID_FIELD.</source>
  <translation>Fluxos ignorados porque nenhum local tem o seu id: {count:,}, por exemplo "{id}". Verifique SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows skipped because they have no count, or lead from a site to itself: {count:,}.</source>
  <translation>Fluxos ignorados por não terem contagem ou por irem de um local para ele mesmo: {count:,}.</translation>
</message>
<message>
  <source>Flows that repeat a pair of sites: {count:,}. Their counts are added together.</source>
  <translation>Fluxos que repetem um par de locais: {count:,}. Suas contagens são somadas.</translation>
</message>
<message>
  <source>Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.</source>
  <translation>Linhas lidas: {read:,}; usadas: {used:,}; ignoradas: {skipped:,}.</translation>
</message>
<message>
  <source>The flows' ids also match the sites' field "{field}". Set SITE_ID_FIELD.</source>
  <translation>Os ids dos fluxos também correspondem ao campo "{field}" dos locais. Defina SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows that exceed a site's count when both directions are added: {count:,}. They are scaled down to that count. Check that the tables count each vehicle once, and cover the same period.</source>
  <translation>Fluxos que excedem a contagem de um local quando os dois sentidos são somados: {count:,}. São reduzidos proporcionalmente a essa contagem. Verifique se as tabelas contam cada veículo uma só vez e cobrem o mesmo período.</translation>
</message>
<message>
  <source>The tables do not give the total number of vehicles, so percentages are NULL. Set TOTAL_VEHICLES if you know it.</source>
  <translation>As tabelas não informam o total de veículos, então as porcentagens são NULL. Defina TOTAL_VEHICLES, se souber.</translation>
</message>
<message>
  <source>The total of {total:,.0f} vehicles is less than one site's count of {count:,.0f}. Correct TOTAL_VEHICLES.</source>
  <translation>O total de {total:,.0f} veículos é menor que a contagem de um dos locais, {count:,.0f}. Corrija TOTAL_VEHICLES.</translation>
</message>
<message>
  <source>Site counts</source>
  <translation>Contagens por local</translation>
</message>
<message>
  <source>Flows</source>
  <translation>Fluxos</translation>
</message>
<message>
  <source>Tables "{counts}" and "{flows}" come from different rounds. Use two tables from the same run of Aggregate traces, with all their fields.</source>
  <translation>As tabelas "{counts}" e "{flows}" vêm de rodadas diferentes. Use duas tabelas da mesma execução de Agregar rastros, com todos os seus campos.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is missing, was edited, or has rows from different rounds. Use the site counts as Aggregate traces wrote them.</source>
  <translation>O campo "{field}" de "{name}" está ausente, foi editado ou tem linhas de rodadas diferentes. Use as contagens por local como Agregar rastros as gravou.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}". Write 1 or yes, and for no write 0, no or nothing.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}". Escreva 1 ou sim e, para não, escreva 0, não ou nada.</translation>
</message>
<message>
  <source>Layer "{name}" has no geometry. Choose a layer of points, or a table file with the columns lon and lat. This one has: {fields}.</source>
  <translation>A camada "{name}" não tem geometria. Escolha uma camada de pontos ou um arquivo de tabela com as colunas lon e lat. Esta tem: {fields}.</translation>
</message>
<message>
  <source>Layer "{name}" is empty, or has no geometry. Check its filter and selection, or choose another layer.</source>
  <translation>A camada "{name}" está vazia ou não tem geometria. Verifique o filtro e a seleção, ou escolha outra camada.</translation>
</message>
<message>
  <source>points</source>
  <translation>pontos</translation>
</message>
<message>
  <source>lines</source>
  <translation>linhas</translation>
</message>
<message>
  <source>polygons</source>
  <translation>polígonos</translation>
</message>
<message>
  <source>Layer "{name}" holds {found}. Choose a layer of {wanted}.</source>
  <translation>A camada "{name}" contém {found}. Escolha uma camada de {wanted}.</translation>
</message>
<message>
  <source>Feature {row} of "{name}" has no point, or several. Run Remove null geometries or Multipart to singleparts on the layer.</source>
  <translation>A feição {row} de "{name}" não tem ponto ou tem vários. Execute Remover geometrias nulas ou Multipartes para partes simples na camada.</translation>
</message>
<message>
  <source>Layer "{name}" has no field "{field}". Choose one of: {fields}.</source>
  <translation>A camada "{name}" não tem o campo "{field}". Escolha um destes: {fields}.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}". It is read as {number:.0f}, because a count is a whole number. If it has decimals, round the counts.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}". O valor é lido como {number:.0f}, porque uma contagem é um número inteiro. Se ele tem casas decimais, arredonde as contagens.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which may be {large:.0f} or {small:g}. Write the numbers with no thousands separator, and with more or fewer than three decimals.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}", que pode ser {large:.0f} ou {small:g}. Escreva os números sem separador de milhar e com mais ou com menos de três casas decimais.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a plain number. Write numbers as 12000 or 1.5, with no unit or thousands separator.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}", que não é um número simples. Escreva os números como 12000 ou 1.5, sem unidade nem separador de milhar.</translation>
</message>
<message>
  <source>Layer "{name}" has a CRS, but the traces or the area have none. Set TRACE_CRS, and give every layer its CRS.</source>
  <translation>A camada "{name}" tem SRC, mas os rastros ou a área não têm. Defina TRACE_CRS e atribua a cada camada o seu SRC.</translation>
</message>
<message>
  <source>No transformation from {source} to {target} is known. Choose another CRS.</source>
  <translation>Não há transformação conhecida de {source} para {target}. Escolha outro SRC.</translation>
</message>
<message>
  <source>plain metres</source>
  <translation>metros simples</translation>
</message>
<message>
  <source>Layer "{name}" has no known CRS. Set it in the layer's properties, or run Assign projection on it. In a table, give the positions in the columns lon and lat.</source>
  <translation>A camada "{name}" não tem SRC conhecido. Defina-o nas propriedades da camada ou execute "Definir projeção" nela. Em uma tabela, informe as posições nas colunas lon e lat.</translation>
</message>
<message>
  <source>Features of "{name}" at (0, 0), which usually means that the position is not known: {count:,}. The first is feature {row}. Correct their coordinates, or remove them.</source>
  <translation>Feições de "{name}" em (0, 0), o que costuma indicar posição desconhecida: {count:,}. A primeira é a feição {row}. Corrija suas coordenadas ou remova-as.</translation>
</message>
<message>
  <source>Positions in "{name}" that are not possible in {crs}, or are very far from the others: {count:,}. The first is in {row}: x {x:.10g}, y {y:.10g}. Correct their coordinates, or remove them.</source>
  <translation>Posições em "{name}" impossíveis em {crs} ou muito distantes das outras: {count:,}. A primeira está na {row}: x {x:.10g}, y {y:.10g}. Corrija as coordenadas ou remova-as.</translation>
</message>
<message>
  <source>The coordinates of "{name}" ({extent}) are not possible in {crs}. {remedy}</source>
  <translation>As coordenadas de "{name}" ({extent}) não são possíveis em {crs}. {remedy}</translation>
</message>
<message>
  <source>Set the CRS that they are really in.</source>
  <translation>Defina o SRC em que elas realmente estão.</translation>
</message>
<message>
  <source>x and y are probably swapped, because they fit when they are exchanged. Add swap=yes to COLUMNS, or run Swap X and Y coordinates on the layer.</source>
  <translation>x e y provavelmente estão trocados, pois se encaixam quando invertidos. Acrescente swap=yes a COLUMNS ou execute "Permutar coordenadas X e Y" na camada.</translation>
</message>
<message>
  <source>The grid cannot use {crs}, because that CRS is in degrees or is badly distorted here. Use a local projected CRS such as the UTM zone, or let the tool build the grid.</source>
  <translation>A grade não pode usar {crs}, porque esse SRC está em graus ou é muito distorcido aqui. Use um SRC projetado local, como a zona UTM, ou deixe a ferramenta construir a grade.</translation>
</message>
<message>
  <source>row {row}</source>
  <translation>linha {row}</translation>
</message>
<message>
  <source>A geometry is damaged or curved. Run Fix geometries or Segmentize by maximum angle on the layer.</source>
  <translation>Uma geometria está danificada ou é curva. Execute Corrigir geometrias ou Segmentar pelo ângulo máximo na camada.</translation>
</message>
<message>
  <source>Vehicles left out because they pass a unit of COVERED_BY: {count:,} of {total:,} = {share:.2f} %.</source>
  <translation>Veículos deixados de fora porque passam por uma unidade de COVERED_BY: {count:,} de {total:,} = {share:.2f} %.</translation>
</message>
<message>
  <source>Subtracting one round from another shows the vehicles that were covered between them, even if they are fewer than MIN_COUNT.</source>
  <translation>Subtrair uma rodada de outra revela os veículos cobertos entre elas, mesmo que sejam menos que MIN_COUNT.</translation>
</message>
<message>
  <source>The earlier units cover every vehicle already. No further unit or round is needed.</source>
  <translation>As unidades anteriores já cobrem todos os veículos. Não é preciso outra unidade nem outra rodada.</translation>
</message>
<message>
  <source>Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; hidden by MIN_COUNT: {blanked:,}.</source>
  <translation>Zonas com tráfego: {count:,}; com menos de {limit} veículos: {few:,}; ocultadas por MIN_COUNT: {blanked:,}.</translation>
</message>
<message>
  <source>The flows of a zone with few vehicles show where those vehicles drove. Raise MIN_COUNT before you share the outputs.</source>
  <translation>Os fluxos de uma zona com poucos veículos mostram por onde eles passaram. Aumente MIN_COUNT antes de compartilhar as saídas.</translation>
</message>
<message>
  <source>Other classes</source>
  <translation>Outras classes</translation>
</message>
<message>
  <source>{name} (weight {weight:.4g}): {covered:,} of {vehicles:,}</source>
  <translation>{name} (peso {weight:.4g}): {covered:,} de {vehicles:,}</translation>
</message>
<message>
  <source>Vehicles covered by class. {classes}.</source>
  <translation>Veículos cobertos por classe. {classes}.</translation>
</message>
<message>
  <source>No class</source>
  <translation>Sem classe</translation>
</message>
<message>
  <source>Fit to the counts</source>
  <translation>Ajuste às contagens</translation>
</message>
<message>
  <source>Trips that the counts imply: {trips:,.0f}; from or to outside: {share:.0f} %.</source>
  <translation>Viagens que as contagens implicam: {trips:,.0f}; de ou para fora: {share:.0f} %.</translation>
</message>
<message>
  <source>Counts that no trip can pass, and that are not met: {count:,}. Check their direction, the one-way roads, and that a table of trips serves those roads.</source>
  <translation>Contagens pelas quais nenhuma viagem pode passar, e que não são atingidas: {count:,}. Verifique seu sentido, as vias de mão única e se uma tabela de viagens atende essas vias.</translation>
</message>
<message>
  <source>Counts that are left out of the fit are badly predicted, so the traffic between the counts is a guess. Add counts or an OD_TABLE, and check the one-way roads.</source>
  <translation>As contagens deixadas fora do ajuste são mal previstas, portanto o tráfego entre as contagens é um palpite. Acrescente contagens ou OD_TABLE, e verifique as vias de mão única.</translation>
</message>
<message>
  <source>{share:.0%} of the roads are over {metres:,.0f} m from any count, so the traffic there is a guess. Add counts there, or plan only for the part that has some.</source>
  <translation>{share:.0%} das vias estão a mais de {metres:,.0f} m de qualquer contagem, portanto o tráfego ali é um palpite. Acrescente contagens ali, ou planeje só para a parte que as tem.</translation>
</message>
<message>
  <source>row {row} ({count:,.0f}, not about {implied:,.0f})</source>
  <translation>linha {row} ({count:,.0f}, e não cerca de {implied:,.0f})</translation>
</message>
<message>
  <source>Counts that are far above what the others imply: {count:,}. They are still fitted: {rows}. Check their digits, places and hours.</source>
  <translation>Contagens muito acima do que as outras indicam: {count:,}. Elas continuam no ajuste: {rows}. Verifique seus dígitos, lugares e horas.</translation>
</message>
<message>
  <source>row {row} ({count:,.0f}) against row {other} ({theirs:,.0f})</source>
  <translation>linha {row} ({count:,.0f}) contra linha {other} ({theirs:,.0f})</translation>
</message>
<message>
  <source>Counts that contradict another on the same routes: {count:,}. The first of each pair is left out: {pairs}. Check their places, directions and hours.</source>
  <translation>Contagens que contradizem outra nas mesmas rotas: {count:,}. A primeira de cada par fica de fora: {pairs}. Verifique seus lugares, sentidos e horas.</translation>
</message>
<message>
  <source>Evaluated units</source>
  <translation>Unidades avaliadas</translation>
</message>
<message>
  <source>Units: {count:,}; vehicles covered: {covered:,.0f}{share}.</source>
  <translation>Unidades: {count:,}; veículos cobertos: {covered:,.0f}{share}.</translation>
</message>
<message>
  <source>The traces have no times, so every duration is NULL.</source>
  <translation>Os rastros não têm horários, então todas as durações são NULL.</translation>
</message>
<message>
  <source>Expect this plan to cover {coverage:.1f} % of vehicles like these: very likely between {low:.1f} and {high:.1f} %.</source>
  <translation>Espere que este plano cubra {coverage:.1f} % de veículos como estes: muito provavelmente entre {low:.1f} e {high:.1f} %.</translation>
</message>
<message>
  <source>The range allows only for the size of the sample. Other kinds of vehicle may fare differently: taxis are not commuters.</source>
  <translation>A faixa considera só o tamanho da amostra. Outros tipos de veículo podem ter outro resultado: táxis não fazem o trajeto casa-trabalho.</translation>
</message>
<message>
  <source>The plan covers {coverage:.1f} % of the vehicles that it was made for.</source>
  <translation>O plano cobre {coverage:.1f} % dos veículos para os quais foi feito.</translation>
</message>
<message>
  <source>There are too few vehicles to tell what the plan covers of others. That takes at least {count} tracked vehicles, so do not quote this coverage.</source>
  <translation>Há poucos veículos para dizer quanto o plano cobre de outros. São necessários pelo menos {count} veículos rastreados, portanto não cite esta cobertura.</translation>
</message>
<message>
  <source>The target of {target:g} % is expected to hold.</source>
  <translation>Espera-se que a meta de {target:g} % se mantenha.</translation>
</message>
<message>
  <source>The target of {target:g} % is not expected to hold.</source>
  <translation>Não se espera que a meta de {target:g} % se mantenha.</translation>
</message>
<message>
  <source>More units would not get there: it takes more vehicles to plan on.</source>
  <translation>Mais unidades não chegariam lá: são necessários mais veículos para planejar.</translation>
</message>
<message>
  <source>With the strategy "{strategy}" it would take about {needed:,} new units, and not {placed:,}.</source>
  <translation>Com a estratégia "{strategy}", seriam necessárias cerca de {needed:,} unidades novas, e não {placed:,}.</translation>
</message>
<message>
  <source>The plan covers {claimed:.1f} % of the vehicles that it was made for, but only about {expected:.1f} % of others. Quote the lower figure. To narrow the gap, use more vehicles, such as those of more days, or plan fewer units or on larger zones.</source>
  <translation>O plano cobre {claimed:.1f} % dos veículos para os quais foi feito, mas só cerca de {expected:.1f} % dos outros. Cite o número menor. Para reduzir a diferença, use mais veículos, como os de mais dias, ou planeje menos unidades ou com zonas maiores.</translation>
</message>
<message>
  <source>The strategy "Robust" usually covers more of the others.</source>
  <translation>A estratégia "Robusta" costuma cobrir mais dos outros.</translation>
</message>
<message>
  <source>Ranked by the coverage of these vehicles alone: {listed}.</source>
  <translation>Em ordem da cobertura só destes veículos: {listed}.</translation>
</message>
<message>
  <source>Ranked by the expected coverage of other vehicles: {listed}.</source>
  <translation>Em ordem da cobertura esperada de outros veículos: {listed}.</translation>
</message>
<message>
  <source>Unit {number} (existing)</source>
  <translation>Unidade {number} (existente)</translation>
</message>
<message>
  <source>Unit {number}</source>
  <translation>Unidade {number}</translation>
</message>
<message>
  <source>Coverage so far</source>
  <translation>Cobertura até aqui</translation>
</message>
<message>
  <source>Units: {count:,}, of which already installed: {old:,}.</source>
  <translation>Unidades: {count:,}, das quais já instaladas: {old:,}.</translation>
</message>
<message>
  <source>Units: {count:,}.</source>
  <translation>Unidades: {count:,}.</translation>
</message>
<message>
  <source>Together they cover an estimated {coverage:.1f} % of the vehicles.</source>
  <translation>Juntas, cobrem uma estimativa de {coverage:.1f} % dos veículos.</translation>
</message>
<message>
  <source>Together they cover {coverage:.1f} % of the vehicles.</source>
  <translation>Juntas, cobrem {coverage:.1f} % dos veículos.</translation>
</message>
<message>
  <source>Together they reach a coverage of {coverage:.1f} %.</source>
  <translation>Juntas, alcançam uma cobertura de {coverage:.1f} %.</translation>
</message>
<message>
  <source>Latitude, longitude</source>
  <translation>Latitude, longitude</translation>
</message>
<message>
  <source>SUMO_NET is not used: this format has longitudes and latitudes.</source>
  <translation>SUMO_NET não é usada: este formato tem longitudes e latitudes.</translation>
</message>
<message>
  <source>The units have no CRS, and are taken as network coordinates.</source>
  <translation>As unidades não têm SRC e são tomadas como coordenadas da rede.</translation>
</message>
<message>
  <source>This format has the coordinates of a road network. Set SUMO_NET to the simulation's .net.xml file, with its location and convBoundary.</source>
  <translation>Este formato usa as coordenadas de uma rede viária. Informe em SUMO_NET o arquivo .net.xml da simulação, com location e convBoundary.</translation>
</message>
<message>
  <source>SUMO_NET has no projection, so units in {crs} cannot be put on it. Reproject the units to the CRS that the network was made from, or use a network with a projection.</source>
  <translation>SUMO_NET não tem projeção, por isso unidades em {crs} não podem ser postas nela. Reprojete as unidades para o SRC de que a rede foi feita, ou use uma rede com projeção.</translation>
</message>
<message>
  <source>The units or SUMO_NET have no CRS. The units fit the network when its offset is added to their coordinates, so that is done. Check in SUMO that they lie on their roads.</source>
  <translation>As unidades ou SUMO_NET não têm SRC. As unidades cabem na rede quando o deslocamento dela é somado às coordenadas, e isso é feito. Confira no SUMO se elas ficam nas suas vias.</translation>
</message>
<message>
  <source>No unit of "{name}" is on SUMO_NET: they are at {units}, and the network is at {network}. Check that it is the network of this plan.</source>
  <translation>Nenhuma unidade de "{name}" está em SUMO_NET: elas estão em {units}, e a rede em {network}. Confira se é a rede deste plano.</translation>
</message>
<message>
  <source>Units outside SUMO_NET: {count:,}. The first is unit {number}. They are written too, and a simulator may refuse them.</source>
  <translation>Unidades fora de SUMO_NET: {count:,}. A primeira é a unidade {number}. Elas também são gravadas, e um simulador pode recusá-las.</translation>
</message>
<message>
  <source>Covered area</source>
  <translation>Área coberta</translation>
</message>
<message>
  <source>Units with no footprint in "{name}": {count:,}. Check that it is of the same plan.</source>
  <translation>Unidades sem área de alcance em "{name}": {count:,}. Confira se a camada é do mesmo plano.</translation>
</message>
<message>
  <source>Units that record no range and no cell: {count:,}. To show what they cover, give FOOTPRINTS.</source>
  <translation>Unidades que não registram alcance nem célula: {count:,}. Para mostrar o que cobrem, informe FOOTPRINTS.</translation>
</message>
<message>
  <source>Radio range with no obstacles</source>
  <translation>Alcance do rádio sem obstáculos</translation>
</message>
<message>
  <source>Grid cell</source>
  <translation>Célula da grade</translation>
</message>
<message>
  <source>"{name}" has {count:,} units, and the limit is {limit:,}. Filter the layer, or select some of them.</source>
  <translation>"{name}" tem {count:,} unidades, e o limite é {limit:,}. Filtre a camada, ou selecione algumas.</translation>
</message>
<message>
  <source>"{name}" holds {count:,} plans, one for each value of its field "{field}". Filter the layer to one of them, or select its units.</source>
  <translation>"{name}" contém {count:,} planos, um para cada valor do campo "{field}". Filtre a camada para um deles, ou selecione as unidades dele.</translation>
</message>
<message>
  <source>Feature {row} of "{name}" is not on the earth. Set the CRS that the layer is really in.</source>
  <translation>A feição {row} de "{name}" não está na Terra. Defina o SRC em que a camada realmente está.</translation>
</message>
<message>
  <source>Units that were moved after they were planned: {count:,}. Their new places are used, but their streets and figures are those of the old ones. Evaluate the units again to bring these up to date.</source>
  <translation>Unidades movidas depois de planejadas: {count:,}. Os novos lugares são usados, mas as ruas e os números são os dos antigos. Avalie as unidades de novo para atualizá-los.</translation>
</message>
<message>
  <source>Units whose "{field}" is empty, repeated or no whole number: {count:,}. They are numbered from {first}.</source>
  <translation>Unidades cujo "{field}" está vazio, repetido ou não é inteiro: {count:,}. Elas são numeradas a partir de {first}.</translation>
</message>
<message>
  <source>Vehicles that pass</source>
  <translation>Veículos que passam</translation>
</message>
<message>
  <source>Not covered by an earlier unit</source>
  <translation>Ainda não cobertos</translation>
</message>
<message>
  <source>no</source>
  <translation>não</translation>
</message>
<message>
  <source>yes</source>
  <translation>sim</translation>
</message>
<message>
  <source>Vehicles that the earlier units cover together: {count:,} (measured).</source>
  <translation>Veículos que as unidades anteriores cobrem juntas: {count:,} (medido).</translation>
</message>
<message>
  <source>{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).</source>
  <translation>{strategy}. Novas unidades: {count:,}; veículos cobertos: {covered:,.0f}{share} ({basis}).</translation>
</message>
<message>
  <source>The new units cost {cost:,.10g}.</source>
  <translation>As novas unidades custam {cost:,.10g}.</translation>
</message>
<message>
  <source>TARGET is compared with an estimate of the coverage. Evaluate the plan on traces to be sure.</source>
  <translation>TARGET é comparado com uma estimativa da cobertura. Avalie o plano com rastros para ter certeza.</translation>
</message>
<message>
  <source>The TARGET of {target:g} % is not reached.</source>
  <translation>O TARGET de {target:g} % não foi atingido.</translation>
</message>
<message>
  <source>, which is {coverage:.2f} % by weight</source>
  <translation>, ou seja, {coverage:.2f} % por peso</translation>
</message>
<message>
  <source> = {coverage:.2f} %</source>
  <translation> = {coverage:.2f} %</translation>
</message>
<message>
  <source>A unit at every possible place would cover {coverage:.2f} %.</source>
  <translation>Uma unidade em cada lugar possível cobriria {coverage:.2f} %.</translation>
</message>
<message>
  <source>Every possible place has a unit already. Add sites, or check EXISTING.</source>
  <translation>Todos os lugares possíveis já têm uma unidade. Acrescente locais ou verifique EXISTING.</translation>
</message>
<message>
  <source>Units placed: only {count:,}. MIN_SPACING leaves no room for more.</source>
  <translation>Unidades posicionadas: apenas {count:,}. MIN_SPACING não deixa espaço para mais.</translation>
</message>
<message>
  <source>EXCLUDE covers every zone that has traffic, so no unit can be placed.</source>
  <translation>EXCLUDE abrange todas as zonas com tráfego, então nenhuma unidade pode ser posicionada.</translation>
</message>
<message>
  <source>Units placed: only {count:,}. Every other zone that could add a vehicle lies inside EXCLUDE or outside STUDY_AREA. Change that area to place more.</source>
  <translation>Unidades posicionadas: apenas {count:,}. Todas as outras zonas que poderiam acrescentar veículos ficam dentro de EXCLUDE ou fora de STUDY_AREA. Altere essa área para posicionar mais.</translation>
</message>
<message>
  <source>The cheapest site that can be used costs {cost:,.10g}. Raise BUDGET, or check COST_FIELD.</source>
  <translation>O local utilizável mais barato custa {cost:,.10g}. Aumente BUDGET ou verifique COST_FIELD.</translation>
</message>
<message>
  <source>Every available site costs more than the BUDGET.</source>
  <translation>Todos os locais disponíveis custam mais que o BUDGET.</translation>
</message>
<message>
  <source>with a unit already</source>
  <translation>já com unidade</translation>
</message>
<message>
  <source>adding no vehicle</source>
  <translation>sem acrescentar veículos</translation>
</message>
<message>
  <source>inside EXCLUDE or outside STUDY_AREA</source>
  <translation>dentro de EXCLUDE ou fora de STUDY_AREA</translation>
</message>
<message>
  <source>nearer to a unit than MIN_SPACING</source>
  <translation>mais perto de uma unidade que MIN_SPACING</translation>
</message>
<message>
  <source>No site within the BUDGET can be used ({causes}).</source>
  <translation>Nenhum local que cabe no BUDGET pode ser usado ({causes}).</translation>
</message>
<message>
  <source>Units placed: only {count:,}. This strategy finds no other zone that adds a vehicle.</source>
  <translation>Unidades posicionadas: apenas {count:,}. Esta estratégia não encontra outra zona que acrescente veículos.</translation>
</message>
<message>
  <source>Coverage by group</source>
  <translation>Cobertura por grupo</translation>
</message>
<message>
  <source>The groups that are covered worst: {groups}.</source>
  <translation>Os grupos com a pior cobertura: {groups}.</translation>
</message>
<message>
  <source>Every group is covered to {target:g} % or more.</source>
  <translation>Cada grupo tem cobertura de {target:g} % ou mais.</translation>
</message>
<message>
  <source>Groups that stay below the GROUP_TARGET of {target:g} %: {count:,}. They are: {groups}. Of these, {hopeless:,} would not reach it with a unit at every possible place. Add sites for those, and allow more units or money for the others.</source>
  <translation>Grupos que ficam abaixo do GROUP_TARGET de {target:g} %: {count:,}. São eles: {groups}. Destes, {hopeless:,} não o atingiriam nem com uma unidade em cada lugar possível. Acrescente locais para esses, e permita mais unidades ou dinheiro para os outros.</translation>
</message>
<message>
  <source>Contacts per vehicle</source>
  <translation>Contatos por veículo</translation>
</message>
<message>
  <source>The guarantee holds only if the roads, grid, sites, study area, existing units and excluded areas were not made from these traces.</source>
  <translation>A garantia só vale se as vias, a grade, os locais, a área de estudo, as unidades existentes e as áreas excluídas não foram feitos a partir destes rastros.</translation>
</message>
<message>
  <source>"{name}" was made from traces. If they were these traces, the plan is not private.</source>
  <translation>"{name}" foi feito a partir de rastros. Se foram estes rastros, o plano não é privado.</translation>
</message>
<message>
  <source>A differentially private plan, with epsilon = {epsilon:g}.</source>
  <translation>Um plano com privacidade diferencial, com épsilon = {epsilon:g}.</translation>
</message>
<message>
  <source>Roadside units</source>
  <translation>Unidades de beira de via</translation>
</message>
<message>
  <source>Private plan with epsilon = {epsilon:g}. New units: {count:,}; coverage: {coverage:.2f} %. Hand on only the units, and not this log. Every plan that you hand on adds its epsilon, and so does every plan that you try and reject.</source>
  <translation>Plano privado com épsilon = {epsilon:g}. Novas unidades: {count:,}; cobertura: {coverage:.2f} %. Repasse apenas as unidades, e não este log. Cada plano que você repassa soma o seu épsilon, assim como cada plano que você testa e rejeita.</translation>
</message>
<message>
  <source>With SPLIT_TRIPS, the plan protects one trip, and not all the trips of a vehicle.</source>
  <translation>Com SPLIT_TRIPS, o plano protege uma viagem, e não todas as viagens de um veículo.</translation>
</message>
<message>
  <source>Contacts</source>
  <translation>Contatos</translation>
</message>
<message>
  <source>Units passed</source>
  <translation>Unidades encontradas</translation>
</message>
<message>
  <source>{best} covers the most, {coverage:.1f} % of {vehicles}.</source>
  <translation>{best} tem a maior cobertura, {coverage:.1f} % de {vehicles}.</translation>
</message>
<message>
  <source>{best} is expected to cover the most of other vehicles like these: {coverage:.1f} %.</source>
  <translation>Espera-se que {best} cubra mais dos outros veículos como estes: {coverage:.1f} %.</translation>
</message>
<message>
  <source>Its plan covers {coverage:.1f} % of the {vehicles} that it was made for.</source>
  <translation>Seu plano cobre {coverage:.1f} % dos {vehicles} para os quais foi feito.</translation>
</message>
<message>
  <source>FPF (full projection of the flow) covers {fpf:.1f} %, and the densest cells {densest:.1f} %.</source>
  <translation>FPF (projeção completa do fluxo) cobre {fpf:.1f} %, e as células mais densas, {densest:.1f} %.</translation>
</message>
<message>
  <source>Comparison of strategies</source>
  <translation>Comparação das estratégias</translation>
</message>
<message>
  <source>The best strategy comes first. The expected coverage is that of other vehicles like these, by the smaller plan. The other figures are of the vehicles that the plans were made for, and so flatter them.</source>
  <translation>A melhor estratégia vem primeiro. A cobertura esperada é a de outros veículos como estes, pelo plano menor. Os demais números são dos veículos para os quais os planos foram feitos, e por isso os favorecem.</translation>
</message>
<message>
  <source>Upper bound</source>
  <translation>Limite superior</translation>
</message>
<message>
  <source>Expected</source>
  <translation>Esperada</translation>
</message>
<message>
  <source>At least</source>
  <translation>No mínimo</translation>
</message>
<message>
  <source>At most</source>
  <translation>No máximo</translation>
</message>
<message>
  <source>New units</source>
  <translation>Novas unidades</translation>
</message>
<message>
  <source>Coverage as units are added</source>
  <translation>Cobertura conforme se acrescentam unidades</translation>
</message>
<message>
  <source>Greedy with swaps and Exact plan only for the two limits in the table. Elsewhere, their lines show the first units of those plans. A plan made for that smaller number may cover more.</source>
  <translation>Gulosa com trocas e Exata só planejam para os dois limites da tabela. Nos demais pontos, suas linhas mostram as primeiras unidades desses planos. Um plano feito para esse número menor pode cobrir mais.</translation>
</message>
<message>
  <source>Improvement</source>
  <translation>Melhoria</translation>
</message>
<message>
  <source>How many more vehicles one strategy covers than another, with the same number of units.</source>
  <translation>Quantos veículos uma estratégia cobre a mais que outra, com o mesmo número de unidades.</translation>
</message>
<message>
  <source>{better} over {worse}</source>
  <translation>{better} em relação a {worse}</translation>
</message>
<message>
  <source>More vehicles (%)</source>
  <translation>Veículos a mais (%)</translation>
</message>
<message>
  <source>Vehicles per unit</source>
  <translation>Veículos por unidade</translation>
</message>
<message>
  <source>The distinct vehicles that pass each unit. The interval is the 95 % confidence interval of the mean (Student's t).</source>
  <translation>Os veículos distintos que passam por cada unidade. O intervalo é o intervalo de confiança de 95 % da média (t de Student).</translation>
</message>
<message>
  <source>Mean</source>
  <translation>Média</translation>
</message>
<message>
  <source>Median</source>
  <translation>Mediana</translation>
</message>
<message>
  <source>95 % interval</source>
  <translation>Intervalo de 95 %</translation>
</message>
<message>
  <source>Fewest</source>
  <translation>Mínimo</translation>
</message>
<message>
  <source>Most</source>
  <translation>Máximo</translation>
</message>
<message>
  <source>Units passed per vehicle</source>
  <translation>Unidades encontradas por veículo</translation>
</message>
<message>
  <source>The vehicles at 0 pass no unit, and so are not covered.</source>
  <translation>Os veículos em 0 não passam por nenhuma unidade e, portanto, não são cobertos.</translation>
</message>
<message>
  <source>Map of the units</source>
  <translation>Mapa das unidades</translation>
</message>
<message>
  <source>The colour of each zone shows its number of distinct vehicles.</source>
  <translation>A cor de cada zona mostra seu número de veículos distintos.</translation>
</message>
<message>
  <source>The densest zones</source>
  <translation>As zonas mais densas</translation>
</message>
<message>
  <source>The zones with at least this share of the densest zone's vehicles. Zones along one road mostly count the same vehicles.</source>
  <translation>As zonas com pelo menos esta parcela dos veículos da zona mais densa. Zonas ao longo de uma mesma via contam, em grande parte, os mesmos veículos.</translation>
</message>
<message>
  <source>Modelled against counted</source>
  <translation>Modelado contra contado</translation>
</message>
<message>
  <source>GEH measures the difference between two hourly flows, and under 5 is the usual mark of a good fit. That is the band. On the right, each count is predicted by a fit that did not see it: this shows how well the roads with no count are known.</source>
  <translation>O GEH mede a diferença entre dois fluxos horários, e abaixo de 5 é a marca usual de um bom ajuste. Essa é a faixa. À direita, cada contagem é prevista por um ajuste que não a viu: isso mostra quão bem se conhecem as vias sem contagem.</translation>
</message>
<message>
  <source>Fitted</source>
  <translation>Ajustadas</translation>
</message>
<message>
  <source>Left out of the fit</source>
  <translation>Fora do ajuste</translation>
</message>
<message>
  <source>Counts</source>
  <translation>Contagens</translation>
</message>
<message>
  <source>GEH under 5 (%)</source>
  <translation>GEH abaixo de 5 (%)</translation>
</message>
<message>
  <source>Median GEH</source>
  <translation>GEH mediano</translation>
</message>
<message>
  <source>The counts imply {trips:,.0f} trips. They tell how busy a road is, and not how long the trips are, so a good fit is no proof of a plan's coverage.</source>
  <translation>As contagens implicam {trips:,.0f} viagens. Elas dizem quão movimentada é uma via, e não quão longas são as viagens, portanto um bom ajuste não prova a cobertura de um plano.</translation>
</message>
<message>
  <source>Traffic fitted to counts</source>
  <translation>Tráfego ajustado a contagens</translation>
</message>
<message>
  <source>Map of the traffic</source>
  <translation>Mapa do tráfego</translation>
</message>
<message>
  <source>A wider road has more modelled vehicles.</source>
  <translation>Uma via mais larga tem mais veículos modelados.</translation>
</message>
<message>
  <source>The counts that are met worst</source>
  <translation>As contagens mais mal atingidas</translation>
</message>
<message>
  <source>Evaluation of roadside units</source>
  <translation>Avaliação de unidades de beira de via</translation>
</message>
<message>
  <source>Beside the other plan</source>
  <translation>Ao lado do outro plano</translation>
</message>
<message>
  <source>The other plan covers {coverage:.1f} %.</source>
  <translation>O outro plano cobre {coverage:.1f} %.</translation>
</message>
<message>
  <source>Both plans</source>
  <translation>Os dois planos</translation>
</message>
<message>
  <source>Only this plan</source>
  <translation>Só este plano</translation>
</message>
<message>
  <source>Only the other plan</source>
  <translation>Só o outro plano</translation>
</message>
<message>
  <source>Neither plan</source>
  <translation>Nenhum dos planos</translation>
</message>
<message>
  <source>Covered by</source>
  <translation>Coberto por</translation>
</message>
<message>
  <source>The traffic that is still missed</source>
  <translation>O tráfego que ainda não é coberto</translation>
</message>
<message>
  <source>The roads on which the vehicles drive that no unit covers.</source>
  <translation>As vias por onde circulam os veículos que nenhuma unidade cobre.</translation>
</message>
<message>
  <source>Street, at its worst part</source>
  <translation>Rua, no pior trecho</translation>
</message>
<message>
  <source>A report</source>
  <translation>Um relatório</translation>
</message>
<message>
  <source>Inputs and settings</source>
  <translation>Entradas e configurações</translation>
</message>
<message>
  <source>Setting</source>
  <translation>Configuração</translation>
</message>
<message>
  <source>Value</source>
  <translation>Valor</translation>
</message>
<message>
  <source>Read the warnings below before you rely on this result.</source>
  <translation>Leia os avisos abaixo antes de confiar neste resultado.</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Avisos</translation>
</message>
<message>
  <source>Log</source>
  <translation>Log</translation>
</message>
<message>
  <source>Plan for roadside units</source>
  <translation>Plano de unidades de beira de via</translation>
</message>
<message>
  <source>No plan within the same limits covers more.</source>
  <translation>Nenhum plano dentro dos mesmos limites cobre mais.</translation>
</message>
<message>
  <source>No plan within the same limits exceeds {bound:.1f} %.</source>
  <translation>Nenhum plano dentro dos mesmos limites supera {bound:.1f} %.</translation>
</message>
<message>
  <source>One unit covers {coverage:.1f} % of {vehicles}.</source>
  <translation>Uma unidade cobre {coverage:.1f} % de {vehicles}.</translation>
</message>
<message>
  <source>{count:,} units cover {coverage:.1f} % of {vehicles} (new: {new:,}; existing: {existing:,}).</source>
  <translation>{count:,} unidades cobrem {coverage:.1f} % de {vehicles} (novas: {new:,}; existentes: {existing:,}).</translation>
</message>
<message>
  <source>{count:,} units cover {coverage:.1f} % of {vehicles}.</source>
  <translation>{count:,} unidades cobrem {coverage:.1f} % de {vehicles}.</translation>
</message>
<message>
  <source>{count:,} simulated vehicles</source>
  <translation>{count:,} veículos simulados</translation>
</message>
<message>
  <source>{count:,} vehicles</source>
  <translation>{count:,} veículos</translation>
</message>
<message>
  <source>{vehicles}, by weight</source>
  <translation>{vehicles}, por peso</translation>
</message>
<message>
  <source>The units</source>
  <translation>As unidades</translation>
</message>
<message>
  <source>New vehicles are those that the units above it in the table do not cover.</source>
  <translation>Veículos novos são os que as unidades acima na tabela não cobrem.</translation>
</message>
<message>
  <source>(existing)</source>
  <translation>(existente)</translation>
</message>
<message>
  <source>Coverage so far (%)</source>
  <translation>Cobertura acumulada (%)</translation>
</message>
<message>
  <source>Per vehicle</source>
  <translation>Por veículo</translation>
</message>
<message>
  <source>95th percentile</source>
  <translation>Percentil 95</translation>
</message>
<message>
  <source>A contact starts when a vehicle enters a unit's zone, and ends when it leaves. It is a first contact if the vehicle has passed no unit before.</source>
  <translation>Um contato começa quando um veículo entra na zona de uma unidade e termina quando ele sai. É um primeiro contato se o veículo ainda não passou por nenhuma unidade.</translation>
</message>
<message>
  <source>Would more data help?</source>
  <translation>Mais dados ajudariam?</translation>
</message>
<message>
  <source>With ever more vehicles, the two lines on the left meet. So more data can add at most about {gap:.1f} points to the expected coverage. The right side shows what each unit adds, with the interval as a band.</source>
  <translation>Com cada vez mais veículos, as duas linhas à esquerda se encontram. Assim, mais dados podem acrescentar no máximo cerca de {gap:.1f} pontos à cobertura esperada. O lado direito mostra o que cada unidade acrescenta, com o intervalo como faixa.</translation>
</message>
<message>
  <source>Of the vehicles planned on</source>
  <translation>Dos veículos do planejamento</translation>
</message>
<message>
  <source>Expected of other vehicles</source>
  <translation>Esperada de outros veículos</translation>
</message>
<message>
  <source>Vehicles planned on</source>
  <translation>Veículos no planejamento</translation>
</message>
<message>
  <source>If a unit fails</source>
  <translation>Se uma unidade falhar</translation>
</message>
<message>
  <source>The failure of unit {unit} costs most: {count:,} vehicles are covered only with it. A substitute is the best other place, if that of a unit cannot be used.</source>
  <translation>A falha da unidade {unit} é a que mais custa: {count:,} veículos só são cobertos com ela. Um substituto é o melhor outro lugar, se o de uma unidade não puder ser usado.</translation>
</message>
<message>
  <source>No vehicle is lost if any one unit fails.</source>
  <translation>Nenhum veículo é perdido se uma única unidade falhar.</translation>
</message>
<message>
  <source>Window by window</source>
  <translation>Janela a janela</translation>
</message>
<message>
  <source>The positions for each window are planned on the traffic of the window before. Coverage is measured on the window itself. Without moving, the units keep the positions of the window before.</source>
  <translation>As posições de cada janela são planejadas com o tráfego da janela anterior. A cobertura é medida na própria janela. Sem deslocamento, as unidades mantêm as posições da janela anterior.</translation>
</message>
<message>
  <source>Moving</source>
  <translation>Em movimento</translation>
</message>
<message>
  <source>Without moving</source>
  <translation>Sem deslocamento</translation>
</message>
<message>
  <source>Fixed plan</source>
  <translation>Plano fixo</translation>
</message>
<message>
  <source>Moves</source>
  <translation>Deslocamentos</translation>
</message>
<message>
  <source>Every position and move. The colour of each zone shows its distinct vehicles in the whole period.</source>
  <translation>Todas as posições e deslocamentos. A cor de cada zona mostra seus veículos distintos em todo o período.</translation>
</message>
<message>
  <source>Windows</source>
  <translation>Janelas</translation>
</message>
<message>
  <source>The mobile units cover {coverage:.1f} % of the vehicles, over all windows.</source>
  <translation>As unidades móveis cobrem {coverage:.1f} % dos veículos, em todas as janelas.</translation>
</message>
<message>
  <source>Moving changes that by {gain:+.1f} percentage points, compared with not moving.</source>
  <translation>O deslocamento muda isso em {gain:+.1f} pontos percentuais, em comparação com ficar parado.</translation>
</message>
<message>
  <source>Mobile units</source>
  <translation>Unidades móveis</translation>
</message>
<message>
  <source>Level of service</source>
  <translation>Nível de serviço</translation>
</message>
<message>
  <source>Each curve shows how many vehicles would pass at another level. The dashed line is the level that was set.</source>
  <translation>Cada curva mostra quantos veículos atingiriam outro nível. A linha tracejada é o nível definido.</translation>
</message>
<message>
  <source>Vehicles with at most this (%)</source>
  <translation>Veículos com no máximo isto (%)</translation>
</message>
<message>
  <source>Vehicles with at least this (%)</source>
  <translation>Veículos com pelo menos isto (%)</translation>
</message>
<message>
  <source>Coverage by class</source>
  <translation>Cobertura por classe</translation>
</message>
<message>
  <source>The total coverage is by weight: a vehicle of weight 5 counts as five. Within each class, this is the percent of its vehicles that are covered.</source>
  <translation>A cobertura total é por peso: um veículo de peso 5 conta como cinco. Em cada classe, este é o percentual dos seus veículos que estão cobertos.</translation>
</message>
<message>
  <source>Class</source>
  <translation>Classe</translation>
</message>
<message>
  <source>The group that is covered worst comes first.</source>
  <translation>O grupo com a pior cobertura vem primeiro.</translation>
</message>
<message>
  <source>Vehicles seen on a road: {count:,} of {total:,}.</source>
  <translation>Veículos vistos em uma via: {count:,} de {total:,}.</translation>
</message>
<message>
  <source>The others are not in ROAD_COVERAGE. If the fixes are far apart, set FILL to follow the roads. Else check that the roads are complete.</source>
  <translation>Os demais não estão em ROAD_COVERAGE. Se as posições estão distantes entre si, ajuste FILL para seguir as vias. Caso contrário, verifique se as vias estão completas.</translation>
</message>
<message>
  <source>Road coverage</source>
  <translation>Cobertura das vias</translation>
</message>
<message>
  <source>A fixed plan with as many units covers {coverage:.2f} %. The gain of the mobile units over it is {gain:+.2f} percentage points. The fixed plan is made with hindsight, on all the measured windows, by the strategy "{strategy}".</source>
  <translation>Um plano fixo com o mesmo número de unidades cobre {coverage:.2f} %. O ganho das unidades móveis sobre ele é de {gain:+.2f} pontos percentuais. O plano fixo é feito em retrospecto, com todas as janelas medidas, pela estratégia "{strategy}".</translation>
</message>
<message>
  <source>It is proven to be the best fixed plan.</source>
  <translation>Está provado que é o melhor plano fixo.</translation>
</message>
<message>
  <source>It is not proven to be the best. Against a better one, the gain would be lower.</source>
  <translation>Não está provado que seja o melhor. Em relação a um melhor, o ganho seria menor.</translation>
</message>
<message>
  <source>Windows measured: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.</source>
  <translation>Janelas medidas: {count:,}; deslocamentos: {moves:,}; cobertura: {coverage:.2f} %.</translation>
</message>
<message>
  <source>In some windows the positions are not proven to be the best. All windows share the TIME_LIMIT: raise it to search longer.</source>
  <translation>Em algumas janelas, não está provado que as posições sejam as melhores. Todas as janelas dividem o TIME_LIMIT: aumente-o para buscar por mais tempo.</translation>
</message>
<message>
  <source>position is not possible in the CRS</source>
  <translation>posição impossível no SRC</translation>
</message>
<message>
  <source>position is (0, 0)</source>
  <translation>a posição é (0, 0)</translation>
</message>
<message>
  <source>single fix that jumps away from the path</source>
  <translation>posição isolada que salta para fora do trajeto</translation>
</message>
<message>
  <source>the vehicle stands for longer than MAX_STOP</source>
  <translation>o veículo fica parado por mais tempo que MAX_STOP</translation>
</message>
<message>
  <source>Check the CRS of both, and that they cover the same place.</source>
  <translation>Verifique o SRC de ambos e se cobrem o mesmo lugar.</translation>
</message>
<message>
  <source>No vehicle visits the study area. In {crs}, the traces lie at {traces}, and the area at {area}. {remedy}</source>
  <translation>Nenhum veículo visita a área de estudo. Em {crs}, os rastros estão em {traces}, e a área, em {area}. {remedy}</translation>
</message>
<message>
  <source>Set TRACE_CRS, for example to EPSG:4326 for longitude and latitude.</source>
  <translation>Defina TRACE_CRS, por exemplo como EPSG:4326 para longitude e latitude.</translation>
</message>
<message>
  <source>Give the network as SUMO_NET, or set TRACE_CRS.</source>
  <translation>Informe a rede em SUMO_NET ou defina TRACE_CRS.</translation>
</message>
<message>
  <source>WGS 84 is assumed, because the fixes lie in the study area when they are read as degrees.</source>
  <translation>Presume-se WGS 84, porque as posições caem na área de estudo quando lidas como graus.</translation>
</message>
<message>
  <source>The traces have no CRS: their coordinates are taken as plain metres.</source>
  <translation>Os rastros não têm SRC: suas coordenadas são tratadas como metros simples.</translation>
</message>
<message>
  <source>The CRS of "{name}" is not known. Its coordinates lie at {extent}. {remedy}</source>
  <translation>O SRC de "{name}" não é conhecido. Suas coordenadas estão em {extent}. {remedy}</translation>
</message>
<message>
  <source>The fixes of "{name}" lie at a pole. {remedy}</source>
  <translation>As posições de "{name}" estão em um polo. {remedy}</translation>
</message>
<message>
  <source>The area has no known CRS, while the traces are in {crs}. Set the CRS in the properties of the area's layers, or run Assign projection on them.</source>
  <translation>A área não tem SRC conhecido, e os rastros estão em {crs}. Defina o SRC nas propriedades das camadas da área ou execute "Definir projeção" nelas.</translation>
</message>
<message>
  <source>The workers run another version of RSU Planner. Restart them.</source>
  <translation>Os workers executam outra versão do RSU Planner. Reinicie-os.</translation>
</message>
<message>
  <source>it has no workers</source>
  <translation>não tem workers</translation>
</message>
<message>
  <source>The cluster at "{address}" failed: {cause}. Check that the scheduler and its workers run, with the same versions of Python, numpy and pandas as here.</source>
  <translation>O cluster em "{address}" falhou: {cause}. Verifique se o escalonador e seus workers estão em execução, com as mesmas versões de Python, numpy e pandas daqui.</translation>
</message>
<message>
  <source>The temporary folder "{folder}" cannot store the traces: {cause}.</source>
  <translation>A pasta temporária "{folder}" não pode armazenar os rastros: {cause}.</translation>
</message>
<message>
  <source>The traces seem to hold about {fixes:,.0f} fixes, which need {least:,.1f} to {most:,.1f} GB in the temporary folder "{folder}". It has {free:,.1f} GB free.</source>
  <translation>Os rastros parecem ter cerca de {fixes:,.0f} posições, que precisam de {least:,.1f} a {most:,.1f} GB na pasta temporária "{folder}". Ela tem {free:,.1f} GB livres.</translation>
</message>
<message>
  <source>That folder is kept in memory, and not on a disk.</source>
  <translation>Essa pasta fica na memória, e não em um disco.</translation>
</message>
<message>
  <source>Set TEMP_FOLDER to an existing folder on a disk with enough free space.</source>
  <translation>Defina TEMP_FOLDER como uma pasta existente em um disco com espaço livre suficiente.</translation>
</message>
<message>
  <source>The day has over {limit:,} fixes. Give ROADS or LINES, or give the feed itself as TRACE_FILES.</source>
  <translation>O dia tem mais de {limit:,} posições. Informe ROADS ou LINES, ou o próprio feed como TRACE_FILES.</translation>
</message>
<message>
  <source>Scheduled fixes</source>
  <translation>Posições programadas</translation>
</message>
<message>
  <source>With SPLIT_TRIPS, also set MAX_GAP to {seconds}, or gaps in the fixes cut the trips into pieces.</source>
  <translation>Com SPLIT_TRIPS, defina também MAX_GAP como {seconds}, senão os intervalos sem posições cortam as viagens em pedaços.</translation>
</message>
<message>
  <source>HOURS, START and END go by UTC, since the times of the traces are in UTC.</source>
  <translation>HOURS, START e END seguem o UTC, pois os horários dos rastros estão em UTC.</translation>
</message>
<message>
  <source>To go by the local clock, set TIME_ZONE.</source>
  <translation>Para seguir a hora local, defina TIME_ZONE.</translation>
</message>
<message>
  <source>Local time there is about UTC{hours:+.0f}.</source>
  <translation>Onde os rastros estão, a hora local é aproximadamente UTC{hours:+.0f}.</translation>
</message>
<message>
  <source>SPLIT_TRIPS seems to cut trips into pieces: {count:,} of the {trips:,} trips end at a gap in the fixes through which the vehicle drove on. Set MAX_GAP to {seconds}, or name a column of trip ids in ID_FIELD and turn SPLIT_TRIPS off.</source>
  <translation>SPLIT_TRIPS parece cortar as viagens em pedaços: {count:,} das {trips:,} viagens terminam em um intervalo sem posições durante o qual o veículo seguiu andando. Defina MAX_GAP como {seconds}, ou indique uma coluna de ids de viagem em ID_FIELD e desative SPLIT_TRIPS.</translation>
</message>
<message>
  <source>Steps that are longer than MAX_GAP, and are not joined: {percent:.0f} %. The vehicles moved in that time, but do not count on the roads between. To join the fixes, set MAX_GAP to {seconds}.</source>
  <translation>Passos mais longos que MAX_GAP, que não são ligados: {percent:.0f} %. Os veículos se moveram nesse tempo, mas não contam nas vias entre as posições. Para ligar as posições, defina MAX_GAP como {seconds}.</translation>
</message>
<message>
  <source>Vehicles followed for more than a day: {count:,}. Such a vehicle counts as covered if it passes a unit only once in all that time. To count each trip instead, turn on SPLIT_TRIPS.</source>
  <translation>Veículos acompanhados por mais de um dia: {count:,}. Um veículo desses conta como coberto mesmo que passe por uma unidade só uma vez em todo esse tempo. Para contar cada viagem, ative SPLIT_TRIPS.</translation>
</message>
<message>
  <source>Most of them have just one fix: check ID_FIELD.</source>
  <translation>A maioria deles tem só uma posição: verifique ID_FIELD.</translation>
</message>
<message>
  <source>Their steps are too fast: check TIME_FORMAT, or raise MAX_SPEED.</source>
  <translation>Seus passos são rápidos demais: verifique TIME_FORMAT ou aumente MAX_SPEED.</translation>
</message>
<message>
  <source>Their fixes are over an hour apart: check ID_FIELD and TIME_FORMAT.</source>
  <translation>Há mais de uma hora entre suas posições: verifique ID_FIELD e TIME_FORMAT.</translation>
</message>
<message>
  <source>To join the fixes, set MAX_GAP to {seconds}.</source>
  <translation>Para ligar as posições, defina MAX_GAP como {seconds}.</translation>
</message>
<message>
  <source>Vehicles with no joined step: {count:,} of {ids:,}. They count only where they have a fix, and not on the roads between. {remedy}</source>
  <translation>Veículos sem nenhum passo ligado: {count:,} de {ids:,}. Eles só contam onde têm uma posição, e não nas vias entre elas. {remedy}</translation>
</message>
<message>
  <source>Stops of over {minutes} minutes within a trip: {count:,}. A parked vehicle that keeps reporting is never split, so several trips count as one. Set MAX_STOP, for example to {seconds}.</source>
  <translation>Paradas de mais de {minutes} minutos dentro de uma viagem: {count:,}. Um veículo estacionado que continua informando a posição nunca é dividido, então várias viagens contam como uma. Defina MAX_STOP, por exemplo como {seconds}.</translation>
</message>
<message>
  <source>The ids seem to change while vehicles drive: about {percent:.0f} % of them end where and when a new id goes on. Each piece counts as a vehicle, so the coverage is too low and units repeat one another. If a column stays the same for a vehicle, name it in ID_FIELD.</source>
  <translation>Os ids parecem mudar enquanto os veículos circulam: cerca de {percent:.0f} % deles terminam onde e quando um novo id começa. Cada pedaço conta como um veículo, então a cobertura fica subestimada e as unidades ficam redundantes. Se alguma coluna não muda para um mesmo veículo, indique-a em ID_FIELD.</translation>
</message>
<message>
  <source>The times have no zone, and jump by an hour in the night of {date}, as when clocks change. Paths are broken there. Set TIME_ZONE, for example to Europe/Rome.</source>
  <translation>Os horários não têm fuso e saltam uma hora na noite de {date}, como na mudança de horário de verão. Os trajetos são interrompidos ali. Defina TIME_ZONE, por exemplo como Europe/Rome.</translation>
</message>
<message>
  <source>Skipped {count:,}: {reason}.</source>
  <translation>Registros ignorados: {count:,} ({reason}).</translation>
</message>
<message>
  <source>For example "{value}".</source>
  <translation>Por exemplo, "{value}".</translation>
</message>
<message>
  <source>Set TIME_FORMAT to say how the times are written.</source>
  <translation>Defina TIME_FORMAT para indicar como os horários são escritos.</translation>
</message>
<message>
  <source>To keep such rows, add valid=none to COLUMNS.</source>
  <translation>Para manter essas linhas, acrescente valid=none a COLUMNS.</translation>
</message>
<message>
  <source>None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and any filter.</source>
  <translation>Nenhuma das {count:,} linhas de "{name}" pode ser usada. {reasons} Verifique as colunas e os filtros.</translation>
</message>
<message>
  <source>Times without a UTC offset: {count:,}. They are used as written, and not converted.</source>
  <translation>Horários sem diferença para UTC indicada: {count:,}. São usados como estão escritos, sem conversão.</translation>
</message>
<message>
  <source>Every vehicle has just one fix. If the id column only numbers the rows, name the vehicle's column in ID_FIELD or COLUMNS.</source>
  <translation>Cada veículo tem só uma posição. Se a coluna de id apenas numera as linhas, indique a coluna do veículo em ID_FIELD ou COLUMNS.</translation>
</message>
<message>
  <source>Vehicles: {vehicles:,}. Steps between fixes that are joined: {joined:,}; not joined because of a long gap: {gaps:,}; not joined because the speed is too high: {jumps:,}.</source>
  <translation>Veículos: {vehicles:,}. Passos entre posições ligados: {joined:,}; não ligados por intervalo longo: {gaps:,}; não ligados por velocidade alta demais: {jumps:,}.</translation>
</message>
<message>
  <source>Steps routed along roads: {routed:,}; left as straight lines because no route was found: {unrouted:,}.</source>
  <translation>Passos traçados pelas vias: {routed:,}; deixados em linha reta porque nenhuma rota foi encontrada: {unrouted:,}.</translation>
</message>
<message>
  <source>Stops between two trips: {count:,}.</source>
  <translation>Paradas que separam duas viagens: {count:,}.</translation>
</message>
<message>
  <source>The times are whole minutes. Fixes that share a minute: {count:,}. They are put in the order of the shortest path, and spread over the minute.</source>
  <translation>Os horários estão em minutos inteiros. Posições no mesmo minuto que outra: {count:,}. São colocadas na ordem do trajeto mais curto e distribuídas ao longo do minuto.</translation>
</message>
<message>
  <source>Fixes with the same time as another fix: {count:,}. They are ordered by position.</source>
  <translation>Posições com o mesmo horário de outra: {count:,}. São ordenadas pela localização.</translation>
</message>
<message>
  <source>Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. Check the id and time columns, the unit of the times (TIME_FORMAT), and both limits.</source>
  <translation>A maioria dos passos é mais longa que MAX_GAP ou mais rápida que MAX_SPEED e não é ligada. Verifique as colunas de id e de horário, a unidade dos horários (TIME_FORMAT) e os dois limites.</translation>
</message>
<message>
  <source>Steps that are faster than MAX_SPEED, and are not joined: {percent:.0f} %. If several vehicles share an id, name another column in ID_FIELD. Else check TIME_FORMAT, or raise MAX_SPEED.</source>
  <translation>Passos mais rápidos que MAX_SPEED, que não são ligados: {percent:.0f} %. Se vários veículos têm o mesmo id, indique outra coluna em ID_FIELD. Caso contrário, verifique TIME_FORMAT ou aumente MAX_SPEED.</translation>
</message>
<message>
  <source>A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut across blocks. Set ROADS, and set FILL to Along roads.</source>
  <translation>Um passo típico tem {metres:,.0f} m, ou {zones:.0f} zonas, então as linhas retas cortam quarteirões. Informe ROADS e defina FILL como Ao longo das vias.</translation>
</message>
<message>
  <source>The fixes seem to lie beside the roads: {before:.0f} % are on a road, and {after:.0f} % would be after a shift of about {metres:,.0f} m. They may be in another datum. Check TRACE_CRS and the CRS of ROADS. Positions in China's GCJ-02 or BD-09 must first be converted to WGS 84.</source>
  <translation>As posições parecem estar ao lado das vias: {before:.0f} % estão sobre uma via, e {after:.0f} % estariam após um deslocamento de cerca de {metres:,.0f} m. Elas podem estar em outro datum. Verifique TRACE_CRS e o SRC de ROADS. Posições no GCJ-02 ou no BD-09 da China precisam antes ser convertidas para WGS 84.</translation>
</message>
<message>
  <source>GROUP_TARGET needs groups. Set GROUP_FIELD.</source>
  <translation>GROUP_TARGET precisa de grupos. Defina GROUP_FIELD.</translation>
</message>
<message>
  <source>Layer "{name}" is empty, and changes nothing.</source>
  <translation>A camada "{name}" está vazia e não altera nada.</translation>
</message>
<message>
  <source>Sites whose cost in "{field}" is missing or negative: {count:,}. The first is site {site}. Enter the costs (0 means free), or filter those sites out.</source>
  <translation>Locais com custo ausente ou negativo em "{field}": {count:,}. O primeiro é o local {site}. Preencha os custos (0 significa gratuito) ou remova esses locais com um filtro.</translation>
</message>
<message>
  <source>Zones removed by EXCLUDE: {barred:,} of {count:,}.</source>
  <translation>Zonas removidas por EXCLUDE: {barred:,} de {count:,}.</translation>
</message>
<message>
  <source>No place for a unit lies inside STUDY_AREA. Choose a larger area, smaller cells, or sites that lie in it.</source>
  <translation>Não há lugar para uma unidade dentro de STUDY_AREA. Escolha uma área maior, células menores ou locais que fiquem dentro dela.</translation>
</message>
<message>
  <source>Zones inside STUDY_AREA, which can be chosen: {inside:,} of {count:,}.</source>
  <translation>Zonas dentro de STUDY_AREA, que podem ser escolhidas: {inside:,} de {count:,}.</translation>
</message>
<message>
  <source>TARGET is a share of all vehicles, and their number is not known. Set TOTAL_VEHICLES.</source>
  <translation>TARGET é uma parcela do total de veículos, que não é conhecido. Defina TOTAL_VEHICLES.</translation>
</message>
<message>
  <source>"{strategy}" cannot plan for a GROUP_TARGET, so Greedy with swaps is used. Its plan is not proven to be the best.</source>
  <translation>"{strategy}" não planeja para um GROUP_TARGET, por isso é usado Gulosa com trocas. Não há prova de que seu plano seja o melhor.</translation>
</message>
<message>
  <source>The plan is proven to be the best.</source>
  <translation>O plano é comprovadamente o melhor.</translation>
</message>
<message>
  <source>This is the best plan found, but it is not proven to be the best possible. Try a longer TIME_LIMIT.</source>
  <translation>Este é o melhor plano encontrado, mas não está provado que seja o melhor possível. Tente um TIME_LIMIT maior.</translation>
</message>
<message>
  <source>"{strategy}" cannot plan for a level of service, so Greedy with swaps is used. Its plan is not proven to be the best.</source>
  <translation>"{strategy}" não planeja para um nível de serviço, por isso é usada Gulosa com trocas. Não está provado que o plano dela é o melhor.</translation>
</message>
<message>
  <source>No upper bound is known for a level of service.</source>
  <translation>Não se conhece limite superior para um nível de serviço.</translation>
</message>
<message>
  <source>No plan that costs up to {budget:,.10g} covers more than {bound:.2f} %.</source>
  <translation>Nenhum plano que custe até {budget:,.10g} cobre mais de {bound:.2f} %.</translation>
</message>
<message>
  <source>No plan of {units:,} new units covers more than {bound:.2f} %.</source>
  <translation>Nenhum plano de {units:,} novas unidades cobre mais de {bound:.2f} %.</translation>
</message>
<message>
  <source>REQUIRED_FIELD marks no site, and changes nothing.</source>
  <translation>REQUIRED_FIELD não marca nenhum local e não muda nada.</translation>
</message>
<message>
  <source>Site {site} is required, but lies inside EXCLUDE or outside STUDY_AREA. Change that area, or the site's value in REQUIRED_FIELD.</source>
  <translation>O local {site} é obrigatório, mas fica dentro de EXCLUDE ou fora de STUDY_AREA. Altere essa área ou o valor do local em REQUIRED_FIELD.</translation>
</message>
<message>
  <source>REQUIRED_FIELD marks {count:,} sites, and UNITS allows only {units:,}. Raise UNITS, or require fewer sites.</source>
  <translation>REQUIRED_FIELD marca {count:,} locais, e UNITS permite apenas {units:,}. Aumente UNITS ou exija menos locais.</translation>
</message>
<message>
  <source>The required sites cost {cost:,.10g}, and the BUDGET is {budget:,.10g}. Raise it, or mark fewer sites in REQUIRED_FIELD.</source>
  <translation>Os locais obrigatórios custam {cost:,.10g}, e BUDGET é {budget:,.10g}. Aumente-o ou marque menos locais em REQUIRED_FIELD.</translation>
</message>
<message>
  <source>Site {site} is required, but is nearer to an existing unit than the MIN_SPACING of {spacing:,.10g} m. Lower that, or change the site's value in REQUIRED_FIELD.</source>
  <translation>O local {site} é obrigatório, mas está mais perto de uma unidade existente do que o MIN_SPACING de {spacing:,.10g} m. Reduza esse valor ou altere o valor do local em REQUIRED_FIELD.</translation>
</message>
<message>
  <source>Sites {site} and {other} are both required, but are {metres:,.1f} m apart, and MIN_SPACING is {spacing:,.10g} m. Lower that, or mark only one in REQUIRED_FIELD.</source>
  <translation>Os locais {site} e {other} são obrigatórios, mas estão a {metres:,.1f} m um do outro, e MIN_SPACING é {spacing:,.10g} m. Reduza esse valor ou marque só um em REQUIRED_FIELD.</translation>
</message>
<message>
  <source>There are more bases than units. The first {count:,} are used.</source>
  <translation>Há mais bases que unidades. São usadas as primeiras {count:,}.</translation>
</message>
<message>
  <source>Bases outside the study area: {count:,}. Check that AUTONOMY is long enough for their units to reach it.</source>
  <translation>Bases fora da área de estudo: {count:,}. Verifique se AUTONOMY é suficiente para que suas unidades cheguem até ela.</translation>
</message>
<message>
  <source>Exact needs the solver of scipy 1.9 or newer, and this is scipy {version}. So Exact gives the plan of Greedy with swaps, which may not be the best. To get the solver, install a newer QGIS, or a newer scipy if you work without QGIS.</source>
  <translation>Exata requer o otimizador do scipy 1.9 ou mais recente, e este é o scipy {version}. Por isso, Exata fornece o plano de Gulosa com trocas, que pode não ser o melhor. Para ter o otimizador, instale um QGIS mais recente, ou um scipy mais recente se você trabalha sem o QGIS.</translation>
</message>
<message>
  <source>With this MIN_SPACING, the problem is too large for the solver, so Exact gives the plan of Greedy with swaps. Try larger cells, or fewer sites.</source>
  <translation>Com este MIN_SPACING, o problema é grande demais para o resolvedor, por isso Exata dá o plano de Gulosa com trocas. Tente células maiores ou menos locais.</translation>
</message>
<message>
  <source>The solver failed: {cause}. Try larger cells, or Greedy with swaps.</source>
  <translation>O otimizador falhou: {cause}. Tente células maiores ou Gulosa com trocas.</translation>
</message>
<message>
  <source>Footprints</source>
  <translation>Áreas de alcance</translation>
</message>
<message>
  <source>Buildings near the sites: {count:,}; repaired: {repaired:,}; skipped because they have no area: {skipped:,}.</source>
  <translation>Edificações perto dos locais: {count:,}; corrigidas: {repaired:,}; ignoradas por não terem área: {skipped:,}.</translation>
</message>
<message>
  <source>Buildings that cast no shade, because they are underground or have no walls: {count:,} of {near:,}. That is read from these fields: {fields}. To let them shade, use a copy of the layer without those fields.</source>
  <translation>Edificações que não fazem sombra, por serem subterrâneas ou não terem paredes: {count:,} de {near:,}. Isso é lido destes campos: {fields}. Para que façam sombra, use uma cópia da camada sem esses campos.</translation>
</message>
<message>
  <source>Roads above or below the ground, by the fields {fields}: {count:,}.</source>
  <translation>Vias acima ou abaixo do solo, segundo os campos {fields}: {count:,}.</translation>
</message>
<message>
  <source>Field "{field}" holds "{value}", which does not say which way a road runs. Use yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).</source>
  <translation>O campo "{field}" contém "{value}", que não indica o sentido da via. Use yes ou 1 (no sentido da linha), -1 (no sentido contrário) e no, 0 ou nada (mão dupla).</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds "{value}", which is not a speed. Write speeds as 50 (km/h), 30 mph or DE:urban.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}", que não é uma velocidade. Escreva as velocidades como 50 (km/h), 30 mph ou DE:urban.</translation>
</message>
<message>
  <source>Roads with no speed: {count:,}. They get the usual speed of their class, or else {speed:g} km/h.</source>
  <translation>Vias sem velocidade: {count:,}. Elas recebem a velocidade usual da sua classe, ou então {speed:g} km/h.</translation>
</message>
<message>
  <source>No line of "{name}" is a road for cars: {classes}. They are all used as roads. Check that it is the right layer.</source>
  <translation>Nenhuma linha de "{name}" é uma via para carros: {classes}. Todas são usadas como vias. Verifique se é a camada certa.</translation>
</message>
<message>
  <source>Lines left out because no car drives on them: {count:,}. They are: {classes}. To keep some, list their classes in KEEP_CLASSES, or write all there.</source>
  <translation>Linhas deixadas de fora porque nelas não passam carros: {count:,}. São elas: {classes}. Para manter algumas, liste as suas classes em KEEP_CLASSES, ou escreva all ali.</translation>
</message>
<message>
  <source>Places where a main road leaves the layer: {count:,}. No trip comes in or goes out there, so a plan will miss that traffic and claim too much. Give COUNTS, or set THROUGH.</source>
  <translation>Lugares onde uma via principal sai da camada: {count:,}. Nenhuma viagem entra ou sai por ali, portanto um plano perderá esse tráfego e prometerá demais. Informe COUNTS, ou defina THROUGH.</translation>
</message>
<message>
  <source>SPACING is {spacing:g} m, which gives {count:,.0f} sites, and the limit is {limit:,}. Raise it, or use fewer roads.</source>
  <translation>SPACING é {spacing:g} m, o que gera {count:,.0f} locais, e o limite é {limit:,}. Aumente o valor ou use menos vias.</translation>
</message>
<message>
  <source>All lines of "{name}" are shorter than a metre. Check its CRS.</source>
  <translation>Todas as linhas de "{name}" têm menos de um metro. Verifique o SRC.</translation>
</message>
<message>
  <source>Line ends joined to a road within {gap:g} m, with no shared vertex: {count:,}.</source>
  <translation>Pontas de linha ligadas a uma via a até {gap:g} m, sem vértice em comum: {count:,}.</translation>
</message>
<message>
  <source>Most lines cross with no shared vertex. Crossings taken as junctions: {level:,}; as bridges or tunnels, by the fields bridge, tunnel and layer, or by Z: {others:,}.</source>
  <translation>A maioria das linhas se cruza sem vértice em comum. Interseções tratadas como cruzamentos: {level:,}; como pontes ou túneis, pelos campos bridge, tunnel e layer ou por Z: {others:,}.</translation>
</message>
<message>
  <source>Crossings with no shared vertex, taken as bridges or tunnels: {count:,}. If they are junctions, run Split with lines on the layer.</source>
  <translation>Interseções sem vértice em comum, tratadas como pontes ou túneis: {count:,}. Se forem cruzamentos, execute "Linhas com quebra" na camada.</translation>
</message>
<message>
  <source>Buildings: {count:,}, in {polygons:,} polygons. Left out: with missing nodes or members: {incomplete:,}; not closed: {unclosed:,}; drawn twice: {repeated:,}.</source>
  <translation>Edificações: {count:,}, em {polygons:,} polígonos. Deixadas de fora: com nós ou membros ausentes: {incomplete:,}; não fechadas: {unclosed:,}; desenhadas duas vezes: {repeated:,}.</translation>
</message>
<message>
  <source>Buildings that are underground or have no walls: {count:,}. Their field "wall" is "no", so they cast no shade.</source>
  <translation>Edificações subterrâneas ou sem paredes: {count:,}. O campo "wall" delas é "no", então não fazem sombra.</translation>
</message>
<message>
  <source>No building was found, so that layer is empty. If OSM_FILE holds only roads, export it again with its buildings.</source>
  <translation>Nenhuma edificação foi encontrada, então essa camada está vazia. Se OSM_FILE contém só vias, exporte-o de novo com as edificações.</translation>
</message>
<message>
  <source>The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. Choose a smaller one, or use OSM_FILE.</source>
  <translation>A área tem {area:,.0f} km², e o limite para download é {limit:,}. Escolha uma menor ou use OSM_FILE.</translation>
</message>
<message>
  <source>OpenStreetMap has no area named "{place}". Add the region or country, or use EXTENT.</source>
  <translation>O OpenStreetMap não tem nenhuma área chamada "{place}". Acrescente a região ou o país, ou use EXTENT.</translation>
</message>
<message>
  <source>Found: {place}</source>
  <translation>Encontrado: {place}</translation>
</message>
<message>
  <source>The roads and buildings there have more than {limit:,} nodes, which is the limit. Set a smaller EXTENT.</source>
  <translation>As vias e edificações dali têm mais de {limit:,} nós, que é o limite. Defina uma área menor em EXTENT.</translation>
</message>
<message>
  <source>OpenStreetMap has no drivable road there. Choose another or a larger area.</source>
  <translation>O OpenStreetMap não tem vias para carros ali. Escolha outra área ou uma maior.</translation>
</message>
<message>
  <source>Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: {clipped:,}.</source>
  <translation>Vias: {roads:,}; caminhos que não são para carros: {others:,}; caminhos com nós ausentes: {clipped:,}.</translation>
</message>
<message>
  <source>Intersections: {junctions:,}; with signals: {signals:,}.</source>
  <translation>Cruzamentos: {junctions:,}; com semáforo: {signals:,}.</translation>
</message>
<message>
  <source>Junctions</source>
  <translation>Cruzamentos</translation>
</message>
<message>
  <source>"{name}" has no road in EXTENT. Check that the file covers it, and that it is written as west,east,south,north.</source>
  <translation>"{name}" não tem nenhuma via em EXTENT. Verifique se o arquivo cobre essa área e se ela está escrita como oeste,leste,sul,norte.</translation>
</message>
<message>
  <source>"{name}" is a PBF file that is compressed again or has another ending. Extract it, and end its name in .osm.pbf.</source>
  <translation>"{name}" é um arquivo PBF que foi compactado de novo ou tem outra extensão. Extraia-o e termine o nome com .osm.pbf.</translation>
</message>
<message>
  <source>"{name}" is larger than {limit} MB. Set EXTENT to the part that you need.</source>
  <translation>"{name}" tem mais de {limit} MB. Defina em EXTENT a parte de que você precisa.</translation>
</message>
<message>
  <source>Reading an .osm.pbf file needs pyosmium, or GDAL's Python package with its OSM driver. Install one with: python -m pip install osmium (on Debian: sudo apt install python3-pyosmium).</source>
  <translation>A leitura de um arquivo .osm.pbf requer o pyosmium ou o pacote Python do GDAL com o driver OSM. Instale um deles com: python -m pip install osmium (no Debian: sudo apt install python3-pyosmium).</translation>
</message>
<message>
  <source>"{name}" has no road whose nodes come before it. If it has roads, sort it with: osmium sort in.osm.pbf -o out.osm.pbf</source>
  <translation>"{name}" não tem nenhuma via cujos nós venham antes dela. Se ele tem vias, ordene-o com: osmium sort in.osm.pbf -o out.osm.pbf</translation>
</message>
<message>
  <source>EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in QGIS.</source>
  <translation>EXTENT é "{extent}". Informe oeste,leste,sul,norte em graus ou indique o SRC no QGIS.</translation>
</message>
<message>
  <source>Roads that lack some of their nodes in the file: {count:,}. Where such a road leaves the file's area and comes back, GDAL draws a straight line. To have it cut there, install the Python package osmium, or use XML.</source>
  <translation>Vias com alguns nós ausentes do arquivo: {count:,}. Onde uma via dessas sai da área do arquivo e volta, o GDAL traça uma linha reta. Para que ela seja cortada ali, instale o pacote Python osmium ou use XML.</translation>
</message>
<message>
  <source>Buildings in the whole file that GDAL left out for missing members: {count:,}.</source>
  <translation>Edificações, em todo o arquivo, que o GDAL deixou de fora por terem membros ausentes: {count:,}.</translation>
</message>
<message>
  <source>OSM_FILE has negative ids, as an editor gives to new objects. Save it as XML, or run: osmium renumber in.osm.pbf -o out.osm.pbf</source>
  <translation>OSM_FILE tem ids negativos, como os que um editor dá a objetos novos. Salve-o como XML ou execute: osmium renumber in.osm.pbf -o out.osm.pbf</translation>
</message>
<message>
  <source>Downloading from OpenStreetMap</source>
  <translation>O download do OpenStreetMap</translation>
</message>
<message>
  <source>The download cannot be saved in "{folder}": {cause}. Set another CACHE_FOLDER.</source>
  <translation>Não é possível salvar o download em "{folder}": {cause}. Defina outra pasta em CACHE_FOLDER.</translation>
</message>
<message>
  <source>The server "{address}" is busy. It is asked again in {seconds:,.0f} s.</source>
  <translation>O servidor "{address}" está ocupado. Ele será consultado de novo em {seconds:,.0f} s.</translation>
</message>
<message>
  <source>"{address}" cannot be reached. Check the network and the proxy settings, or use OSM_FILE.</source>
  <translation>Não é possível acessar "{address}". Verifique a rede e as configurações de proxy, ou use OSM_FILE.</translation>
</message>
<message>
  <source>The proxy for "{address}" cannot be used: {cause}. Check the proxy settings and the address. A SOCKS proxy needs the Python package PySocks.</source>
  <translation>Não é possível usar o proxy para "{address}": {cause}. Verifique as configurações de proxy e o endereço. Um proxy SOCKS requer o pacote Python PySocks.</translation>
</message>
<message>
  <source>The server "{address}" is busy, or is limiting your requests, and TIMEOUT leaves no time to ask again. Try again in a few minutes, set another server, or use OSM_FILE.</source>
  <translation>O servidor "{address}" está ocupado ou limitando suas requisições, e TIMEOUT não deixa tempo para outra. Tente de novo em alguns minutos, defina outro servidor ou use OSM_FILE.</translation>
</message>
<message>
  <source>the answer is not JSON</source>
  <translation>a resposta não é JSON</translation>
</message>
<message>
  <source>the answer is from another kind of server</source>
  <translation>a resposta é de outro tipo de servidor</translation>
</message>
<message>
  <source>The OpenStreetMap server did not finish in time. Try later or with a smaller area, or raise TIMEOUT.</source>
  <translation>O servidor do OpenStreetMap não terminou a tempo. Tente mais tarde ou com uma área menor, ou aumente TIMEOUT.</translation>
</message>
<message>
  <source>The download from "{address}" failed: {cause}. Check the server's address, or try later.</source>
  <translation>O download de "{address}" falhou: {cause}. Verifique o endereço do servidor ou tente mais tarde.</translation>
</message>
<message>
  <source>No node of "{name}" has tags, so traffic signals are not known. To get them from Overpass, end the query with: (._;&gt;;); out;</source>
  <translation>Nenhum nó de "{name}" tem etiquetas, então os semáforos não são conhecidos. Para obtê-los do Overpass, termine a consulta com: (._;&gt;;); out;</translation>
</message>
<message>
  <source>"{name}" is JSON, not OpenStreetMap XML. In Overpass, begin the query with [out:xml].</source>
  <translation>"{name}" é JSON, e não XML do OpenStreetMap. No Overpass, comece a consulta com [out:xml].</translation>
</message>
<message>
  <source>"{name}" is not OpenStreetMap XML or PBF. Convert it, for example with: osmium cat in.o5m -o out.osm.pbf</source>
  <translation>"{name}" não é XML nem PBF do OpenStreetMap. Converta-o, por exemplo com: osmium cat in.o5m -o out.osm.pbf</translation>
</message>
<message>
  <source>"{name}" is incomplete, because Overpass stopped early: {remark} Export it again, with a smaller area or a longer timeout.</source>
  <translation>"{name}" está incompleto, porque o Overpass parou antes do fim: {remark} Exporte-o de novo, com uma área menor ou um timeout maior.</translation>
</message>
<message>
  <source>"{name}" has no way with a highway tag. Export the roads with their tags.</source>
  <translation>"{name}" não tem nenhum caminho com a etiqueta highway. Exporte as vias com suas etiquetas.</translation>
</message>
<message>
  <source>"{name}" has roads, but not the positions of their nodes. In Overpass, end the query with: (._;&gt;;); out;</source>
  <translation>"{name}" tem vias, mas não as posições dos seus nós. No Overpass, termine a consulta com: (._;&gt;;); out;</translation>
</message>
<message>
  <source>osmnx graph</source>
  <translation>grafo do osmnx</translation>
</message>
<message>
  <source>"{name}" has no edges, or no crs. Give a street graph of osmnx, or the file that its save_graphml writes.</source>
  <translation>"{name}" não tem arestas ou não tem crs. Informe um grafo de ruas do osmnx, ou o arquivo que o save_graphml dele grava.</translation>
</message>
<message>
  <source>One-way streets whose direction the undirected graph has lost: {count:,}. They are driven both ways. Give the directed graph.</source>
  <translation>Ruas de mão única cujo sentido o grafo não direcionado perdeu: {count:,}. Elas são percorridas nos dois sentidos. Informe o grafo direcionado.</translation>
</message>
<message>
  <source>Edges: {edges:,}; streets: {streets:,}.</source>
  <translation>Arestas: {edges:,}; ruas: {streets:,}.</translation>
</message>
<message>
  <source>The edge from {start} to {end} of "{name}" has a node with no x and y, or a geometry that is no line. Make the graph again with osmnx, and save it without gephi=True.</source>
  <translation>A aresta de {start} a {end} de "{name}" tem um nó sem x e y, ou uma geometria que não é uma linha. Crie o grafo de novo com o osmnx e salve-o sem gephi=True.</translation>
</message>
<message>
  <source>Only {share:.0%} of the roads can be reached from one another. Check the one-way field, and that the lines meet at their junctions.</source>
  <translation>Só {share:.0%} das vias são acessíveis entre si. Verifique o campo de mão única e se as linhas se encontram nos cruzamentos.</translation>
</message>
<message>
  <source>All lines of "{name}" are empty or have zero length. Choose another layer.</source>
  <translation>Todas as linhas de "{name}" estão vazias ou têm comprimento zero. Escolha outra camada.</translation>
</message>
<message>
  <source>Roads read: {read:,}; used: {used:,}; empty or of zero length: {skipped:,}.</source>
  <translation>Vias lidas: {read:,}; usadas: {used:,}; vazias ou de comprimento zero: {skipped:,}.</translation>
</message>
<message>
  <source>{metres:.0f} m from {street}</source>
  <translation>a {metres:.0f} m de {street}</translation>
</message>
<message>
  <source>Street names are taken from the field "{field}".</source>
  <translation>Os nomes das ruas vêm do campo "{field}".</translation>
</message>
<message>
  <source>No field of the roads seems to hold street names. If one does, set NAME_FIELD.</source>
  <translation>Nenhum campo das vias parece conter nomes de ruas. Se algum contiver, defina NAME_FIELD.</translation>
</message>
<message>
  <source>"{name}" has no edges with lanes. Give the .net.xml file.</source>
  <translation>"{name}" não tem arestas com faixas. Informe o arquivo .net.xml.</translation>
</message>
<message>
  <source>Aggregate traces</source>
  <translation>Agregar rastros</translation>
</message>
<message>
  <source>Turns GPS traces into two rasters: the vehicles in each cell, and where they go from there.</source>
  <translation>Transforma rastros de GPS em dois rasters: os veículos de cada célula e para onde vão a partir dela.</translation>
</message>
<message>
  <source>Place units from rasters needs nothing else, so the owner of the traces can share the rasters and keep the traces private. The rasters hold no ids or times, but a cell with few vehicles shows their routes. To hide such cells, raise the smallest count to publish.</source>
  <translation>Posicionar unidades a partir de rasters não precisa de mais nada, então o dono dos rastros pode compartilhar os rasters e manter os rastros em sigilo. Os rasters não contêm ids nem horários, mas uma célula com poucos veículos revela suas rotas. Para ocultar essas células, aumente a menor contagem a publicar.</translation>
</message>
<message>
  <source>In the migration raster, each cell shows a small map of the whole grid. On a large grid, zoom in to see it.</source>
  <translation>No raster de migração, cada célula mostra um pequeno mapa de toda a grade. Em uma grade grande, aproxime o zoom para vê-lo.</translation>
</message>
<message>
  <source>With candidate sites, it writes a count for each site and a table of flows in place of the rasters, for Place units from a flow table.</source>
  <translation>Com locais candidatos, grava uma contagem por local e uma tabela de fluxos em vez dos rasters, para Posicionar unidades a partir de tabela de fluxos.</translation>
</message>
<message>
  <source>For a better plan, work in rounds: place some of the units, and aggregate again without the vehicles that they cover. Three rounds come close to a plan from the traces.</source>
  <translation>Para um plano melhor, trabalhe em rodadas: posicione parte das unidades e agregue de novo sem os veículos que elas cobrem. Três rodadas chegam perto de um plano feito com os rastros.</translation>
</message>
<message>
  <source>gps, trajectories, floating car data, density, migration, flows, heatmap, raster, privacy, share, rounds</source>
  <translation>gps, trajetórias, densidade, migração, fluxos, mapa de calor, raster, privacidade, compartilhar, rodadas</translation>
</message>
<message>
  <source>Units of earlier rounds</source>
  <translation>Unidades de rodadas anteriores</translation>
</message>
<message>
  <source>For planning in rounds: the units chosen so far. The vehicles that pass them are left out of the counts. Keep all other settings as in the first round.</source>
  <translation>Para planejar em rodadas: as unidades escolhidas até agora. Os veículos que passam por elas ficam fora das contagens. Mantenha todas as outras configurações como na primeira rodada.</translation>
</message>
<message>
  <source>Only with sites: the distinct vehicles of each site, and the total vehicles.</source>
  <translation>Só com locais: os veículos distintos de cada local e o total de veículos.</translation>
</message>
<message>
  <source>Only with sites: for each pair of sites, the vehicles that pass one first and the other later.</source>
  <translation>Só com locais: para cada par de locais, os veículos que passam primeiro por um e depois pelo outro.</translation>
</message>
<message>
  <source>Build grid</source>
  <translation>Construir grade</translation>
</message>
<message>
  <source>Lays a projected grid over a road layer and keeps the cells that a road crosses.</source>
  <translation>Sobrepõe uma grade projetada a uma camada de vias e mantém as células cruzadas por uma via.</translation>
</message>
<message>
  <source>The other tools build the same grid themselves. Build it here to look at it first, or to delete cells that you do not want. The other cells keep their ids.</source>
  <translation>As outras ferramentas constroem a mesma grade por conta própria. Construa-a aqui para vê-la antes, ou para excluir as células que você não quer. As demais mantêm seus ids.</translation>
</message>
<message>
  <source>grid, cells, lattice, fishnet, roads, study area</source>
  <translation>grade, células, malha, quadrícula, vias, área de estudo</translation>
</message>
<message>
  <source>Any line layer. Only cells that a line crosses are kept.</source>
  <translation>Qualquer camada de linhas. Só são mantidas as células cruzadas por uma linha.</translation>
</message>
<message>
  <source>One polygon for each cell, with its id, row, column and metres of road.</source>
  <translation>Um polígono para cada célula, com id, linha, coluna e metros de via.</translation>
</message>
<message>
  <source>A grid needs roads. Give ROADS.</source>
  <translation>Uma grade requer vias. Informe ROADS.</translation>
</message>
<message>
  <source>The coverage is by weight.</source>
  <translation>A cobertura é por peso.</translation>
</message>
<message>
  <source>target {target:g} %</source>
  <translation>meta {target:g} %</translation>
</message>
<message>
  <source>every group {target:g} %</source>
  <translation>cada grupo {target:g} %</translation>
</message>
<message>
  <source>budget {budget:,.10g}</source>
  <translation>orçamento {budget:,.10g}</translation>
</message>
<message>
  <source>contact {seconds:,.10g} s</source>
  <translation>contato {seconds:,.10g} s</translation>
</message>
<message>
  <source>share {share:g} %</source>
  <translation>parcela {share:g} %</translation>
</message>
<message>
  <source>wait {seconds:,.10g} s</source>
  <translation>espera {seconds:,.10g} s</translation>
</message>
<message>
  <source>1 unit</source>
  <translation>1 unidade</translation>
</message>
<message>
  <source>{count:,} units</source>
  <translation>{count:,} unidades</translation>
</message>
<message>
  <source>COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.</source>
  <translation>COST_FIELD é um campo de SITES, e células não têm custos. Planeje com locais.</translation>
</message>
<message>
  <source>REQUIRED_FIELD is a field of SITES. Plan on sites, or give the places that must have a unit as EXISTING.</source>
  <translation>REQUIRED_FIELD é um campo de SITES. Planeje em locais, ou informe como EXISTING os lugares que devem ter uma unidade.</translation>
</message>
<message>
  <source>Paths along roads need a road layer. Set ROADS, or choose another option for FILL.</source>
  <translation>Trajetos ao longo das vias requerem uma camada de vias. Defina ROADS ou escolha outra opção em FILL.</translation>
</message>
<message>
  <source>Rasters need grid cells, and cannot be written with SITES. For sites, use Aggregate traces to write SITE_COUNTS and FLOWS.</source>
  <translation>Rasters requerem células de grade e não podem ser gravados com SITES. Para locais, use Agregar rastros para gravar SITE_COUNTS e FLOWS.</translation>
</message>
<message>
  <source>FOLDS is 1. Give 2 or more, or 0 for no expected coverage.</source>
  <translation>FOLDS é 1. Informe 2 ou mais, ou 0 para não ter cobertura esperada.</translation>
</message>
<message>
  <source>How the places are chosen. Only FPF (full projection of the flow), FPF+, Densest cells and Adjacent flows work without traces. Of these, FPF+ is usually best.</source>
  <translation>Como os lugares são escolhidos. Só FPF (projeção completa do fluxo), FPF+, Células mais densas e Fluxos adjacentes funcionam sem rastros. Entre elas, FPF+ costuma ser a melhor.</translation>
</message>
<message>
  <source>{strategy} (not here: it needs the traces)</source>
  <translation>{strategy} (indisponível aqui: requer os rastros)</translation>
</message>
<message>
  <source>In a later round, give the units whose vehicles Aggregate traces left out.</source>
  <translation>Em uma rodada posterior, forneça as unidades cujos veículos Agregar rastros deixou de fora.</translation>
</message>
<message>
  <source>An estimate of the share of the vehicles that pass at least one unit.</source>
  <translation>Uma estimativa da parcela dos veículos que passam por pelo menos uma unidade.</translation>
</message>
<message>
  <source>Coverage floor (%)</source>
  <translation>Cobertura mínima (%)</translation>
</message>
<message>
  <source>The true coverage is at least this. NULL when small counts are hidden or pairs are missing.</source>
  <translation>A cobertura real é de pelo menos este valor. NULL quando há contagens pequenas ocultadas ou faltam pares.</translation>
</message>
<message>
  <source>MIN_CONTACT, MIN_SHARE and MAX_WAIT need the path of each vehicle, and aggregates hold only counts. Run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>MIN_CONTACT, MIN_SHARE e MAX_WAIT precisam do trajeto de cada veículo, e os agregados só têm contagens. Execute Planejar unidades de beira de via (rsu:plan) com os rastros.</translation>
</message>
<message>
  <source>GROUP_TARGET needs the group of each vehicle, and aggregates hold only counts. Run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>GROUP_TARGET precisa do grupo de cada veículo, e os agregados só têm contagens. Execute rsu:plan com os rastros.</translation>
</message>
<message>
  <source>The strategy "{strategy}" needs the path of each vehicle, and aggregates hold only counts. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>A estratégia "{strategy}" precisa do trajeto de cada veículo, e os agregados só contêm contagens. Escolha FPF, FPF+ ou Células mais densas, ou execute Planejar unidades de beira de via (rsu:plan) com os rastros.</translation>
</message>
<message>
  <source>The coverage is certain to be at least {floor:.2f} %.</source>
  <translation>A cobertura garantida é de pelo menos {floor:.2f} %.</translation>
</message>
<message>
  <source>No coverage floor can be given, because counts are hidden or missing.</source>
  <translation>Não é possível dar a cobertura mínima, pois há contagens ocultas ou ausentes.</translation>
</message>
<message>
  <source>A plan, or any points. They are taken in order of their rank field if they have one.</source>
  <translation>Um plano, ou quaisquer pontos, na ordem do campo rank, se houver.</translation>
</message>
<message>
  <source>Counts of zones and of pairs below this are written as 0. With 1, nothing is hidden: a zone that only one vehicle visits shows that vehicle's route.</source>
  <translation>Contagens de zonas e de pares abaixo deste valor são gravadas como 0. Com 1, nada é ocultado: uma zona visitada por um só veículo revela a rota dele.</translation>
</message>
<message>
  <source>Folds for the expected coverage</source>
  <translation>Partições para a cobertura esperada</translation>
</message>
<message>
  <source>The vehicles are split into this many parts. Each part is left out of one more plan, and then scored. When empty: 10, or fewer for a large fleet. 0 turns this off, and saves time.</source>
  <translation>Os veículos são divididos neste número de partes. Cada parte fica fora de mais um plano, e depois é avaliada. Se vazio: 10, ou menos para uma frota grande. 0 desliga isso e poupa tempo.</translation>
</message>
<message>
  <source>Density</source>
  <translation>Densidade</translation>
</message>
<message>
  <source>A GeoTIFF with the distinct vehicles of each cell.</source>
  <translation>Um GeoTIFF com os veículos distintos de cada célula.</translation>
</message>
<message>
  <source>Migration</source>
  <translation>Migração</translation>
</message>
<message>
  <source>A GeoTIFF in which each cell holds a small map of where its vehicles go (band 1) and come from (band 2).</source>
  <translation>Um GeoTIFF em que cada célula contém um pequeno mapa de para onde seus veículos vão (banda 1) e de onde vêm (banda 2).</translation>
</message>
<message>
  <source>The units in placement order, with the vehicles that each one adds and the coverage so far.</source>
  <translation>As unidades na ordem de posicionamento, com os veículos que cada uma acrescenta e a cobertura acumulada.</translation>
</message>
<message>
  <source>The cell or disc that each unit covers, or its reach among the buildings.</source>
  <translation>A célula ou o disco que cada unidade cobre, ou o seu alcance entre as edificações.</translation>
</message>
<message>
  <source>The distinct vehicles in the study area.</source>
  <translation>Os veículos distintos na área de estudo.</translation>
</message>
<message>
  <source>The share of the vehicles that pass at least one unit, or that get the level of service. With weights, the share of their weight.</source>
  <translation>A parcela dos veículos que passam por pelo menos uma unidade ou que recebem o nível de serviço. Com pesos, a parcela do peso deles.</translation>
</message>
<message>
  <source>The vehicles of each group, and those that are covered. The worst group comes first.</source>
  <translation>Os veículos de cada grupo e os que são cobertos. O pior grupo vem primeiro.</translation>
</message>
<message>
  <source>Coverage of the worst group (%)</source>
  <translation>Cobertura do pior grupo (%)</translation>
</message>
<message>
  <source>The lowest coverage of any group. NULL without groups.</source>
  <translation>A menor cobertura entre os grupos. NULL sem grupos.</translation>
</message>
<message>
  <source>Upper bound (%)</source>
  <translation>Limite superior (%)</translation>
</message>
<message>
  <source>No plan within the same limits covers more. Given for Greedy with swaps and Exact, and for any strategy with a report. Not given for a level of service.</source>
  <translation>Nenhum plano dentro dos mesmos limites cobre mais. Informado para Gulosa com trocas e Exata, e para qualquer estratégia quando há relatório. Não é informado para um nível de serviço.</translation>
</message>
<message>
  <source>Report</source>
  <translation>Relatório</translation>
</message>
<message>
  <source>One self-contained HTML file with the answer, its figures, the inputs and the settings.</source>
  <translation>Um único arquivo HTML autônomo com a resposta, as figuras, as entradas e as configurações.</translation>
</message>
<message>
  <source>Title of the report</source>
  <translation>Título do relatório</translation>
</message>
<message>
  <source>The heading of the report, such as the name of the town or the project.</source>
  <translation>O título do relatório, como o nome da cidade ou do projeto.</translation>
</message>
<message>
  <source>Prepare data</source>
  <translation>Preparar dados</translation>
</message>
<message>
  <source>Plan</source>
  <translation>Planejar</translation>
</message>
<message>
  <source>Plan from aggregates</source>
  <translation>Planejar a partir de agregados</translation>
</message>
<message>
  <source>Check a plan</source>
  <translation>Verificar um plano</translation>
</message>
<message>
  <source>Hand on</source>
  <translation>Entregar</translation>
</message>
<message>
  <source>{parameter} is not used: this tool does not take it.</source>
  <translation>{parameter} não é usado: esta ferramenta não aceita essa configuração.</translation>
</message>
<message>
  <source>{parameter} is not written: it needs {needed}.</source>
  <translation>{parameter} não é gravado: precisa de {needed}.</translation>
</message>
<message>
  <source>Compare strategies</source>
  <translation>Comparar estratégias</translation>
</message>
<message>
  <source>Runs every strategy on the same traces, and reports how they compare and how much coverage each unit adds.</source>
  <translation>Executa todas as estratégias nos mesmos rastros e relata como se comparam e quanta cobertura cada unidade acrescenta.</translation>
</message>
<message>
  <source>Each strategy makes two plans: for your number of units, and for twice that number. The strategies are ranked by the coverage that the first is expected to have of other vehicles. The two searches of the exact strategy share the time limit.</source>
  <translation>Cada estratégia faz dois planos: para o seu número de unidades e para o dobro. As estratégias são ordenadas pela cobertura de outros veículos que se espera do primeiro. As duas buscas da estratégia exata dividem o limite de tempo.</translation>
</message>
<message>
  <source>If you choose no strategies, all but Adjacent flows and Robust are compared.</source>
  <translation>Se você não escolher estratégias, todas são comparadas, menos Fluxos adjacentes e Robusta.</translation>
</message>
<message>
  <source>coverage, comparison, benchmark, report, fpf, greedy, ilp, optimum, upper bound</source>
  <translation>cobertura, comparação, benchmark, relatório, fpf, guloso, ilp, ótimo, limite superior</translation>
</message>
<message>
  <source>Strategies</source>
  <translation>Estratégias</translation>
</message>
<message>
  <source>Which to compare. When empty: all but Robust, and Adjacent flows, which works only on grid cells.</source>
  <translation>Quais comparar. Se vazio: todas, menos Robusta e Fluxos adjacentes, que só funciona com células de grade.</translation>
</message>
<message>
  <source>Units of every strategy</source>
  <translation>Unidades de todas as estratégias</translation>
</message>
<message>
  <source>The units of all strategies. The strategy field says which one chose each unit.</source>
  <translation>As unidades de todas as estratégias. O campo strategy indica qual delas escolheu cada unidade.</translation>
</message>
<message>
  <source>Curves</source>
  <translation>Curvas</translation>
</message>
<message>
  <source>Each strategy's coverage and covered area after every unit, up to twice the number asked for.</source>
  <translation>A cobertura e a área coberta de cada estratégia após cada unidade, até o dobro do número pedido.</translation>
</message>
<message>
  <source>ROAD_COVERAGE needs the roads. Set ROADS, or skip that output.</source>
  <translation>ROAD_COVERAGE precisa das vias. Defina ROADS ou ignore essa saída.</translation>
</message>
<message>
  <source>Evaluate roadside units</source>
  <translation>Avaliar unidades de beira de via</translation>
</message>
<message>
  <source>Measures the coverage of any units on any traces, such as a plan on another day's traffic.</source>
  <translation>Mede a cobertura de quaisquer unidades com quaisquer rastros, como um plano com o tráfego de outro dia.</translation>
</message>
<message>
  <source>Each unit covers the disc or the cell that it was planned for, unless you set a radio range or a cell size. For each unit you get its vehicles, contacts and contact time; for each vehicle, the units that it passes and its longest time without contact.</source>
  <translation>Cada unidade cobre o disco ou a célula para a qual foi planejada, a menos que você defina um alcance de rádio ou um tamanho de célula. Para cada unidade, você obtém seus veículos, contatos e tempo de contato; para cada veículo, as unidades pelas quais passa e seu maior tempo sem contato.</translation>
</message>
<message>
  <source>The road coverage shows where the traffic is that the plan still misses. With another plan, you see which vehicles each of the two covers.</source>
  <translation>A cobertura das vias mostra onde está o tráfego que o plano ainda não alcança. Com outro plano, você vê quais veículos cada um dos dois cobre.</translation>
</message>
<message>
  <source>coverage, score, validate, existing units, gaps, contacts, contact time, level of service, range, buildings</source>
  <translation>cobertura, avaliação, validar, unidades existentes, lacunas, contatos, tempo de contato, nível de serviço, alcance, edificações, edifícios, prédios</translation>
</message>
<message>
  <source>The points to evaluate, in order of their rank field if they have one.</source>
  <translation>Os pontos a avaliar, na ordem do campo rank, se houver.</translation>
</message>
<message>
  <source>The side of a square cell. When empty: the cells that the units were planned on, or else 250 m.</source>
  <translation>O lado de uma célula quadrada. Se vazio: as células em que as unidades foram planejadas, ou então 250 m.</translation>
</message>
<message>
  <source>A unit covers a disc of this radius. When empty: the radius in its field range_m, or else its cell.</source>
  <translation>Uma unidade cobre um disco com este raio. Se vazio: o raio do seu campo range_m, senão a sua célula.</translation>
</message>
<message>
  <source>Other plan</source>
  <translation>Outro plano</translation>
</message>
<message>
  <source>A second plan, with its own range or cells. You get the vehicles that both plans cover, that only one does, and that neither does.</source>
  <translation>Um segundo plano, com seu próprio alcance ou suas células. Você obtém os veículos que os dois planos cobrem, que só um cobre e que nenhum cobre.</translation>
</message>
<message>
  <source>If the plan was made on sites, you can give them here. Each unit then covers a disc, and not its cell, and gets the best of these sites as its substitute.</source>
  <translation>Se o plano foi feito com locais, você pode informá-los aqui. Cada unidade passa a cobrir um disco, e não sua célula, e recebe o melhor desses locais como substituto.</translation>
</message>
<message>
  <source>With buildings. When empty: that of the plan, in its field link_db, or else 108.</source>
  <translation>Com edifícios. Se vazio: o do plano, no campo link_db, ou então 108.</translation>
</message>
<message>
  <source>Only vehicles that enter it are counted. Units outside it still cover.</source>
  <translation>Só são contados os veículos que entram nela. Unidades fora dela continuam cobrindo.</translation>
</message>
<message>
  <source>The units, with their vehicles, first contacts, contacts and contact seconds.</source>
  <translation>As unidades, com seus veículos, primeiros contatos, contatos e segundos de contato.</translation>
</message>
<message>
  <source>For each vehicle: the units passed, the contact time and its share of the trip, and the longest time without contact.</source>
  <translation>Para cada veículo: as unidades por que passa, o tempo de contato e sua parcela da viagem, e o maior tempo sem contato.</translation>
</message>
<message>
  <source>The roads, each with its vehicles and with those of them that no unit covers. It shows where the traffic is that the plan still misses.</source>
  <translation>As vias, cada uma com seus veículos e com os que nenhuma unidade cobre. Mostra onde está o tráfego que o plano ainda não alcança.</translation>
</message>
<message>
  <source>Only with another plan.</source>
  <translation>Só com outro plano.</translation>
</message>
<message>
  <source>Coverage of the other plan (%)</source>
  <translation>Cobertura do outro plano (%)</translation>
</message>
<message>
  <source>Vehicles that both plans cover</source>
  <translation>Veículos que os dois planos cobrem</translation>
</message>
<message>
  <source>Vehicles that only this plan covers</source>
  <translation>Veículos que só este plano cobre</translation>
</message>
<message>
  <source>Vehicles that only the other plan covers</source>
  <translation>Veículos que só o outro plano cobre</translation>
</message>
<message>
  <source>Vehicles that neither plan covers</source>
  <translation>Veículos que nenhum dos planos cobre</translation>
</message>
<message>
  <source>Export units</source>
  <translation>Exportar unidades</translation>
</message>
<message>
  <source>Writes units for a map app, a navigation device or a simulator of vehicular networks.</source>
  <translation>Grava unidades para um aplicativo de mapas, um aparelho de navegação ou um simulador de redes veiculares.</translation>
</message>
<message>
  <source>KML and GPX name each unit by its number and street. SUMO, ms-van3t, Veins and Artery get positions on the simulation's network, so give that too. Eclipse MOSAIC gets latitudes and longitudes.</source>
  <translation>KML e GPX nomeiam cada unidade pelo número e pela rua. SUMO, ms-van3t, Veins e Artery recebem posições na rede da simulação, portanto informe-a também. O Eclipse MOSAIC recebe latitudes e longitudes.</translation>
</message>
<message>
  <source>kml, google earth, gpx, sumo, ms-van3t, veins, artery, mosaic</source>
  <translation>kml, google earth, gpx, sumo, ms-van3t, veins, artery, mosaic</translation>
</message>
<message>
  <source>Format</source>
  <translation>Formato</translation>
</message>
<message>
  <source>When empty, the ending of the file decides: .kml, .gpx, .add.xml for SUMO, .ini for Veins, or .json for Eclipse MOSAIC.</source>
  <translation>Se vazio, a extensão do arquivo decide: .kml, .gpx, .add.xml para SUMO, .ini para Veins ou .json para Eclipse MOSAIC.</translation>
</message>
<message>
  <source>For SUMO, Veins and Artery: the .net.xml file of the simulation.</source>
  <translation>Para SUMO, Veins e Artery: o arquivo .net.xml da simulação.</translation>
</message>
<message>
  <source>Exported units</source>
  <translation>Unidades exportadas</translation>
</message>
<message>
  <source>The file to write. Its ending must be that of the format.</source>
  <translation>O arquivo a gravar. A extensão deve ser a do formato.</translation>
</message>
<message>
  <source>Units written for {format}: {count:,}.</source>
  <translation>Unidades gravadas para {format}: {count:,}.</translation>
</message>
<message>
  <source>In the scenario's NED file, declare rsu[{count}].</source>
  <translation>No arquivo NED do cenário, declare rsu[{count}].</translation>
</message>
<message>
  <source>Make sites from roads</source>
  <translation>Criar locais a partir de vias</translation>
</message>
<message>
  <source>Makes candidate sites from any road layer: one at each intersection, and more along the roads if you set a spacing.</source>
  <translation>Cria locais candidatos a partir de qualquer camada de vias: um em cada cruzamento, e outros ao longo das vias se você definir um espaçamento.</translation>
</message>
<message>
  <source>A bridge gets no site. A roundabout, or a crossing of dual carriageways, is one site. Where the lines share no vertices, bridges are known from the fields bridge, tunnel and layer, or from Z values.</source>
  <translation>Uma ponte não é um cruzamento. Uma rotatória, ou um cruzamento de pistas duplas, é um só local. Onde as linhas não têm vértices em comum, as pontes são reconhecidas pelos campos bridge, tunnel e layer, ou pelos valores Z.</translation>
</message>
<message>
  <source>sites, candidates, intersections, junctions, poles, points along roads, spacing</source>
  <translation>locais, candidatos, cruzamentos, interseções, postes, pontos ao longo das vias, espaçamento</translation>
</message>
<message>
  <source>Any line layer. Its lines need not be split at junctions.</source>
  <translation>Qualquer camada de linhas. As linhas não precisam estar quebradas nos cruzamentos.</translation>
</message>
<message>
  <source>Spacing along roads (m)</source>
  <translation>Espaçamento ao longo das vias (m)</translation>
</message>
<message>
  <source>Adds sites along the roads, so that none is further than this from the next. When empty: intersections only.</source>
  <translation>Acrescenta locais ao longo das vias, para que nenhum fique a mais que esta distância do seguinte. Se vazio: só cruzamentos.</translation>
</message>
<message>
  <source>Sites</source>
  <translation>Locais</translation>
</message>
<message>
  <source>One point for each site, with its site_id, and kind = intersection or road.</source>
  <translation>Um ponto para cada local, com seu site_id e kind = intersection ou road.</translation>
</message>
<message>
  <source>Sites are made from roads. Give ROADS.</source>
  <translation>Os locais são criados a partir das vias. Informe ROADS.</translation>
</message>
<message>
  <source>The roads of "{name}" have no intersection. Set SPACING to get sites along them.</source>
  <translation>As vias de "{name}" não têm nenhum cruzamento. Defina SPACING para obter locais ao longo delas.</translation>
</message>
<message>
  <source>Sites at intersections: {crossings:,}; along the roads: {between:,}.</source>
  <translation>Locais em cruzamentos: {crossings:,}; ao longo das vias: {between:,}.</translation>
</message>
<message>
  <source>Give one of PLACE, EXTENT and OSM_FILE, or else OSM_FILE with EXTENT.</source>
  <translation>Informe um entre PLACE, EXTENT e OSM_FILE. Só OSM_FILE e EXTENT podem ser usados juntos.</translation>
</message>
<message>
  <source>Roads from OpenStreetMap</source>
  <translation>Vias do OpenStreetMap</translation>
</message>
<message>
  <source>Gets the drivable roads of a place, an extent, or an .osm or .osm.pbf file, one point for each intersection, and the buildings if you ask for them.</source>
  <translation>Obtém as vias para carros de um lugar, de uma extensão ou de um arquivo .osm ou .osm.pbf, um ponto para cada cruzamento e, se você pedir, as edificações.</translation>
</message>
<message>
  <source>The junctions are ready to be candidate sites; filter them by signal = 1 to keep those with traffic lights. A download uses the proxy settings of QGIS.</source>
  <translation>Os cruzamentos já servem como locais candidatos; filtre por signal = 1 para manter os que têm semáforo. O download usa as configurações de proxy do QGIS.</translation>
</message>
<message>
  <source>The data is by OpenStreetMap contributors, under the Open Database License.</source>
  <translation>Os dados são dos contribuidores do OpenStreetMap, sob a Open Database License.</translation>
</message>
<message>
  <source>openstreetmap, osm, pbf, download, streets, network, intersections, traffic signals, traffic lights, buildings</source>
  <translation>openstreetmap, osm, pbf, baixar, ruas, rede, cruzamentos, semáforos, sinais, edificações, edifícios, prédios</translation>
</message>
<message>
  <source>Place</source>
  <translation>Lugar</translation>
</message>
<message>
  <source>The name of a town or district, such as Esch-sur-Alzette, Luxembourg.</source>
  <translation>O nome de uma cidade ou bairro, como Esch-sur-Alzette, Luxembourg.</translation>
</message>
<message>
  <source>Extent</source>
  <translation>Extensão</translation>
</message>
<message>
  <source>A box, written as west,east,south,north. With a file, only this part of it is read.</source>
  <translation>Um retângulo, escrito como oeste,leste,sul,norte. Com um arquivo, só esta parte dele é lida.</translation>
</message>
<message>
  <source>OSM file</source>
  <translation>Arquivo OSM</translation>
</message>
<message>
  <source>An .osm.pbf file, or OpenStreetMap XML, plain or compressed. It needs no network.</source>
  <translation>Um arquivo .osm.pbf, ou XML do OpenStreetMap, compactado ou não. Dispensa a conexão de rede.</translation>
</message>
<message>
  <source>Nominatim server</source>
  <translation>Servidor Nominatim</translation>
</message>
<message>
  <source>The server that finds the place.</source>
  <translation>O servidor que encontra o lugar.</translation>
</message>
<message>
  <source>Overpass server</source>
  <translation>Servidor Overpass</translation>
</message>
<message>
  <source>The server that gives the roads, without /interpreter at the end.</source>
  <translation>O servidor que fornece as vias, sem /interpreter no final.</translation>
</message>
<message>
  <source>Time limit (s)</source>
  <translation>Limite de tempo (s)</translation>
</message>
<message>
  <source>How long the whole download may take.</source>
  <translation>Quanto tempo o download inteiro pode levar.</translation>
</message>
<message>
  <source>Cache folder</source>
  <translation>Pasta de cache</translation>
</message>
<message>
  <source>Where downloads are kept. Delete its files to download again. In QGIS the default is cache/rsu_planner in the user profile.</source>
  <translation>Onde os downloads são guardados. Exclua os arquivos dela para baixar de novo. No QGIS, o padrão é cache/rsu_planner no perfil do usuário.</translation>
</message>
<message>
  <source>The drivable roads, with class, name, one-way, speed, road number and lanes.</source>
  <translation>As vias para carros, com classe, nome, mão única, velocidade, número da via e faixas.</translation>
</message>
<message>
  <source>One point for each intersection, with signal = 1 where it has traffic lights.</source>
  <translation>Um ponto para cada cruzamento, com signal = 1 onde há semáforo.</translation>
</message>
<message>
  <source>The outlines of the buildings, with their courtyards. They make a download far larger.</source>
  <translation>Os contornos das edificações, com seus pátios internos. Elas tornam o download muito maior.</translation>
</message>
<message>
  <source>Place units from rasters</source>
  <translation>Posicionar unidades a partir de rasters</translation>
</message>
<message>
  <source>Chooses cells for roadside units from the density and migration rasters alone.</source>
  <translation>Escolhe células para unidades de beira de via (RSU) usando apenas os rasters de densidade e de migração.</translation>
</message>
<message>
  <source>If no counts were hidden in the rasters, it picks the same cells as Plan roadside units does with the same strategy. Without the traces, the coverage is an estimate. The true coverage is at least the coverage floor.</source>
  <translation>Se nenhuma contagem foi ocultada nos rasters, escolhe as mesmas células que Planejar unidades de beira de via com a mesma estratégia. Sem os rastros, a cobertura é uma estimativa. A cobertura real é pelo menos igual à cobertura mínima.</translation>
</message>
<message>
  <source>placement, fpf, maximum coverage, raster, without traces</source>
  <translation>posicionamento, fpf, cobertura máxima, raster, sem rastros</translation>
</message>
<message>
  <source>The density raster from Aggregate traces.</source>
  <translation>O raster de densidade de Agregar rastros.</translation>
</message>
<message>
  <source>The migration raster from the same run.</source>
  <translation>O raster de migração da mesma execução.</translation>
</message>
<message>
  <source>With roads, a unit is put on a road in its cell, and not at the centre.</source>
  <translation>Com vias, a unidade fica sobre uma via de sua célula, e não no centro.</translation>
</message>
<message>
  <source>Place units from a flow table</source>
  <translation>Posicionar unidades a partir de tabela de fluxos</translation>
</message>
<message>
  <source>Chooses among sites from their vehicle counts and a table of the flows between them. It needs no traces.</source>
  <translation>Escolhe entre locais com base nas contagens de veículos e em uma tabela dos fluxos entre eles. Não precisa de rastros.</translation>
</message>
<message>
  <source>A flow is the number of vehicles seen at one site and later at another. Such counts come from data vendors (pass-through matrices), number plate cameras or installed units. Aggregate traces writes such tables when it is given sites. A missing pair counts as zero.</source>
  <translation>Um fluxo é o número de veículos vistos em um local e depois em outro. Essas contagens vêm de fornecedores de dados (matrizes de passagem), câmeras de leitura de placas ou unidades instaladas. Agregar rastros grava essas tabelas quando recebe locais. Um par ausente conta como zero.</translation>
</message>
<message>
  <source>An origin-destination matrix of trip ends is a different thing: it leaves out the vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one into traces.</source>
  <translation>Uma matriz origem-destino dos extremos das viagens é outra coisa: omite os veículos que estão de passagem e gera aqui um plano errado. Simular tráfego pode transformá-la em rastros.</translation>
</message>
<message>
  <source>placement, coverage, matrix, pass-through, anpr, bluetooth, counts, traffic signals, traffic lights, budget, costs</source>
  <translation>posicionamento, cobertura, matriz, passagens, leitura de placas, bluetooth, contagens, semáforos, sinais, orçamento, custos</translation>
</message>
<message>
  <source>Candidate sites (with their counts)</source>
  <translation>Locais candidatos (com suas contagens)</translation>
</message>
<message>
  <source>The sites, each with the count of distinct vehicles that pass it.</source>
  <translation>Os locais, cada um com a contagem de veículos distintos que passam por ele.</translation>
</message>
<message>
  <source>One row for each pair of sites: the vehicles seen at the first and later at the second.</source>
  <translation>Uma linha para cada par de locais: os veículos vistos no primeiro e depois no segundo.</translation>
</message>
<message>
  <source>How many distinct vehicles there are. Without it, or a total_veh field on the sites, percentages are NULL and no target can be set.</source>
  <translation>Quantos veículos distintos há. Sem este valor nem um campo total_veh nos locais, as porcentagens são NULL e não é possível definir uma meta.</translation>
</message>
<message>
  <source>When empty, a field named {names}.</source>
  <translation>Se vazio, um campo chamado {names}.</translation>
</message>
<message>
  <source>Count field of the sites</source>
  <translation>Campo de contagem dos locais</translation>
</message>
<message>
  <source>From field of the flows</source>
  <translation>Campo de origem dos fluxos</translation>
</message>
<message>
  <source>To field of the flows</source>
  <translation>Campo de destino dos fluxos</translation>
</message>
<message>
  <source>Count field of the flows</source>
  <translation>Campo de contagem dos fluxos</translation>
</message>
<message>
  <source>Only for drawing the footprints. 300 m when empty.</source>
  <translation>Apenas para desenhar as áreas de alcance. Se vazio, 300 m.</translation>
</message>
<message>
  <source>With roads, each unit gets the name of its street.</source>
  <translation>Com vias, cada unidade recebe o nome da sua rua.</translation>
</message>
<message>
  <source>A flow table needs the sites that it refers to. Give SITES.</source>
  <translation>Uma tabela de fluxos requer os locais a que se refere. Informe SITES.</translation>
</message>
<message>
  <source>RANGE and RANGE_FIELD are not used: a later round keeps the ranges of its counts.</source>
  <translation>RANGE e RANGE_FIELD não são usados: uma rodada posterior mantém os alcances das suas contagens.</translation>
</message>
<message>
  <source>Plan roadside units</source>
  <translation>Planejar unidades de beira de via</translation>
</message>
<message>
  <source>Places roadside units so that the most distinct vehicles pass one. Start here.</source>
  <translation>Posiciona unidades de beira de via (RSU) para que o maior número de veículos distintos passe por uma delas. Comece aqui.</translation>
</message>
<message>
  <source>Give GPS traces, as a layer or as files, and the roads if you have them. The units arrive in placement order, each with the vehicles that it adds and the coverage so far. Quote the expected coverage: it is what other vehicles get, and with a small fleet that is less than the traces show.</source>
  <translation>Informe rastros de GPS, como camada ou arquivos, e as vias, se as tiver. As unidades saem na ordem de posicionamento, cada uma com os veículos que acrescenta e a cobertura acumulada. Cite a cobertura esperada: é a que os outros veículos recebem, e com uma frota pequena é menor do que os rastros mostram.</translation>
</message>
<message>
  <source>Units go in grid cells, or on your candidate sites if you give some. The radio range and the buildings apply only to sites. If you set no number and no other limit, 10 units are placed.</source>
  <translation>As unidades ficam em células da grade, ou nos seus locais candidatos, se você os informar. O alcance do rádio e as edificações só valem para locais. Sem um número nem outro limite, são posicionadas 10 unidades.</translation>
</message>
<message>
  <source>A target coverage, a budget, existing units, a level of service and a time period are under Advanced Parameters. Rest the pointer on an input to read its help.</source>
  <translation>A meta de cobertura, o orçamento, as unidades existentes, o nível de serviço e o período ficam em Parâmetros avançados. Pare o ponteiro sobre uma entrada para ler sua ajuda.</translation>
</message>
<message>
  <source>placement, deployment, gps, trajectories, floating car data, maximum coverage, facility location, traffic signals, traffic lights, budget, costs, level of service, range, buildings</source>
  <translation>posicionamento, implantação, gps, trajetórias, cobertura máxima, localização de instalações, semáforos, sinais, orçamento, custos, nível de serviço, alcance, edificações, edifícios, prédios</translation>
</message>
<message>
  <source>What the plan covers of other vehicles from the same traffic: the figure to quote. NULL for simulated or scheduled traffic, and for fewer than 20 vehicles.</source>
  <translation>O que o plano cobre de outros veículos do mesmo tráfego: o número a citar. NULL para tráfego simulado ou programado, e para menos de 20 veículos.</translation>
</message>
<message>
  <source>An end of the interval that holds the truth in at least 9 of 10 samples.</source>
  <translation>Um extremo do intervalo que contém o valor verdadeiro em pelo menos 9 de 10 amostras.</translation>
</message>
<message>
  <source>A private plan needs ROADS, GRID or SITES, because a grid that is laid over the traces would show where they end.</source>
  <translation>Um plano privado precisa de ROADS, GRID ou SITES, porque uma grade traçada sobre os rastros mostraria onde eles terminam.</translation>
</message>
<message>
  <source>A private plan cannot follow the roads between fixes, because one vehicle's route would then depend on the others. Choose another option for FILL.</source>
  <translation>Um plano privado não pode seguir as vias entre as posições, porque a rota de um veículo dependeria dos outros. Escolha outra opção para FILL.</translation>
</message>
<message>
  <source>A private plan cannot use MAX_STOP, because one trip would then decide where another ends. Leave it empty.</source>
  <translation>Um plano privado não pode usar MAX_STOP, porque uma viagem decidiria onde outra termina. Deixe-o vazio.</translation>
</message>
<message>
  <source>Plan roadside units privately</source>
  <translation>Planejar unidades de beira de via com privacidade</translation>
</message>
<message>
  <source>For the owner of the traces: makes a plan that can be handed on, because it says almost nothing about any one vehicle (differential privacy).</source>
  <translation>Para o dono dos rastros: faz um plano que pode ser repassado, porque não diz quase nada sobre nenhum veículo em particular (privacidade diferencial).</translation>
</message>
<message>
  <source>The plan is drawn at random, and strongly favours busy places. With tens of thousands of vehicles it covers nearly as many as Greedy. A small fleet pays more: with a few hundred vehicles and a small epsilon, some units may land where no vehicle drives.</source>
  <translation>O plano é sorteado e favorece fortemente os lugares movimentados. Com dezenas de milhares de veículos, cobre quase tantos quanto a estratégia Gulosa. Uma frota pequena perde mais: com algumas centenas de veículos e um épsilon pequeno, algumas unidades podem cair onde nenhum veículo passa.</translation>
</message>
<message>
  <source>Run it once, and hand on only the units. The log is not private, and each further run adds its epsilon. The other layers must not have been made from the same traces.</source>
  <translation>Execute uma só vez e repasse apenas as unidades. O log não é privado, e cada nova execução soma o seu épsilon. As outras camadas não podem ter sido feitas a partir dos mesmos rastros.</translation>
</message>
<message>
  <source>placement, coverage, differential privacy, anonymous, data protection, gdpr, gps</source>
  <translation>posicionamento, cobertura, privacidade diferencial, anônimo, proteção de dados, lgpd, gps</translation>
</message>
<message>
  <source>How many new units to place. 10 when empty.</source>
  <translation>Quantas novas unidades posicionar. 10 quando vazio.</translation>
</message>
<message>
  <source>Privacy (epsilon)</source>
  <translation>Privacidade (épsilon)</translation>
</message>
<message>
  <source>How much one vehicle can change the plan. At 1, any plan is at most 2.7 times more or less likely with that vehicle than without it. At 0.1 it is 1.1 times. A smaller value is more private and covers less, above all for a small fleet.</source>
  <translation>O quanto um veículo pode mudar o plano. Com 1, qualquer plano é no máximo 2,7 vezes mais ou menos provável com esse veículo do que sem ele. Com 0,1, são 1,1 vez. Um valor menor é mais privado e cobre menos, sobretudo para uma frota pequena.</translation>
</message>
<message>
  <source>Every cell that a road crosses is a candidate. Give roads, a grid or sites that were not made from these traces.</source>
  <translation>Toda célula cruzada por uma via é candidata. Forneça vias, uma grade ou locais que não tenham sido feitos a partir destes rastros.</translation>
</message>
<message>
  <source>The units in placement order, with no count. This is what you hand on.</source>
  <translation>As unidades na ordem de posicionamento, sem nenhuma contagem. É isto que você repassa.</translation>
</message>
<message>
  <source>A private plan has no TARGET and no BUDGET. Give the number of UNITS.</source>
  <translation>Um plano privado não tem TARGET nem BUDGET. Informe o número em UNITS.</translation>
</message>
<message>
  <source>A private plan takes no weights and no level of service, because its guarantee rests on counting each vehicle once. Leave WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, MIN_SHARE and MAX_WAIT empty.</source>
  <translation>Um plano privado não aceita pesos nem nível de serviço, pois sua garantia depende de contar cada veículo uma vez. Deixe WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, MIN_SHARE e MAX_WAIT vazios.</translation>
</message>
<message>
  <source>A private plan takes no REQUIRED_FIELD and no MIN_SPACING. Give the sites that must have a unit as EXISTING.</source>
  <translation>Um plano privado não aceita REQUIRED_FIELD nem MIN_SPACING. Informe como EXISTING os locais que devem ter uma unidade.</translation>
</message>
<message>
  <source>There are only {count:,} places for a new unit.</source>
  <translation>Há apenas {count:,} lugares para uma nova unidade.</translation>
</message>
<message>
  <source>private</source>
  <translation>privado</translation>
</message>
<message>
  <source>Schedule mobile units</source>
  <translation>Programar unidades móveis</translation>
</message>
<message>
  <source>Moves units from one time window to the next, so that they follow the traffic.</source>
  <translation>Move as unidades de uma janela de tempo para a seguinte, para que acompanhem o tráfego.</translation>
</message>
<message>
  <source>The positions for each window are planned on the traffic of the window before, as in real operation. Coverage is measured on the window itself. No unit moves further than the maximum move. Open the temporal controller to play the positions.</source>
  <translation>As posições de cada janela são planejadas com o tráfego da janela anterior, como na operação real. A cobertura é medida na própria janela. Nenhuma unidade vai além do deslocamento máximo. Abra o Controlador Temporal para animar as posições.</translation>
</message>
<message>
  <source>coverage, mobile, drone, uav, schedule, temporal, time window</source>
  <translation>cobertura, móvel, drone, vant, programação, temporal, janela de tempo</translation>
</message>
<message>
  <source>Number of mobile units</source>
  <translation>Número de unidades móveis</translation>
</message>
<message>
  <source>When empty: one for each base, or 10 without bases.</source>
  <translation>Se vazio: uma para cada base, ou 10 sem bases.</translation>
</message>
<message>
  <source>Window (s)</source>
  <translation>Janela (s)</translation>
</message>
<message>
  <source>How long the units stay in one place.</source>
  <translation>Por quanto tempo as unidades ficam no mesmo lugar.</translation>
</message>
<message>
  <source>Maximum move (m)</source>
  <translation>Deslocamento máximo (m)</translation>
</message>
<message>
  <source>The longest distance that a unit may move from one window to the next, in a straight line. No limit when empty.</source>
  <translation>A maior distância que uma unidade pode percorrer de uma janela para a seguinte, em linha reta. Se vazio, sem limite.</translation>
</message>
<message>
  <source>Bases</source>
  <translation>Bases</translation>
</message>
<message>
  <source>Where the units start. They are shared evenly among the bases. When empty, each unit starts where it is first needed.</source>
  <translation>De onde as unidades partem. São distribuídas igualmente entre as bases. Se vazio, cada unidade começa onde é necessária primeiro.</translation>
</message>
<message>
  <source>Units that do not move. The mobile units are placed for the vehicles that these do not cover.</source>
  <translation>Unidades que não se deslocam. As unidades móveis são posicionadas para os veículos que estas não cobrem.</translation>
</message>
<message>
  <source>Each unit's position in each window, with the times for the temporal controller.</source>
  <translation>A posição de cada unidade em cada janela, com os horários para o Controlador Temporal.</translation>
</message>
<message>
  <source>One line for each move.</source>
  <translation>Uma linha para cada deslocamento.</translation>
</message>
<message>
  <source>For each window: the coverage, the gain from moving, the share of units that moved, and the gain over a fixed plan.</source>
  <translation>Para cada janela: a cobertura, o ganho com o deslocamento, a parcela das unidades que se deslocaram e o ganho sobre um plano fixo.</translation>
</message>
<message>
  <source>The coverage of all windows together. The first window is used only for planning.</source>
  <translation>A cobertura do conjunto das janelas. A primeira janela é usada só para planejar.</translation>
</message>
<message>
  <source>The coverage of the best plan found with as many units that never move. It is planned with hindsight, on the windows that it is measured on.</source>
  <translation>A cobertura do melhor plano encontrado com o mesmo número de unidades que nunca se deslocam. Ele é planejado em retrospecto, com as janelas em que é medido.</translation>
</message>
<message>
  <source>The coverage minus that of the fixed plan. Negative where the fixed plan does better.</source>
  <translation>A cobertura menos a do plano fixo. Negativo quando o plano fixo é melhor.</translation>
</message>
<message>
  <source>OD_TABLE and ZONES belong together. Give both, or neither.</source>
  <translation>OD_TABLE e ZONES andam juntos. Informe os dois, ou nenhum.</translation>
</message>
<message>
  <source>DEMAND says where the trips begin and end. Leave OD_TABLE and THROUGH empty.</source>
  <translation>DEMAND diz onde as viagens começam e terminam. Deixe OD_TABLE e THROUGH vazios.</translation>
</message>
<message>
  <source>This REPORT shows the fit to COUNTS. Give those, or skip the report.</source>
  <translation>Aqui REPORT mostra o ajuste a COUNTS. Informe-as, ou ignore o relatório.</translation>
</message>
<message>
  <source>Simulate traffic</source>
  <translation>Simular tráfego</translation>
</message>
<message>
  <source>Routes trips over the roads and writes simulated GPS fixes, for a town that has no GPS traces.</source>
  <translation>Traça viagens pelas vias e grava posições de GPS simuladas, para uma cidade sem rastros de GPS.</translation>
</message>
<message>
  <source>Give traffic counts if you have them: the traffic is then fitted to them, with trips into, out of and through the area. A table of trips between zones, or desire lines, say where the trips go. With none of these, places that are nearer and have more roads attract more trips.</source>
  <translation>Informe contagens de tráfego, se as tiver: o tráfego é então ajustado a elas, com viagens que entram, saem e atravessam a área. Uma tabela de viagens entre zonas, ou linhas de desejo, dizem para onde vão as viagens. Sem nada disso, lugares mais próximos e com mais vias atraem mais viagens.</translation>
</message>
<message>
  <source>Vehicles drive during one morning, without congestion. The same seed gives the same traffic. Simulated trips can differ much from real ones: check the plan on real traces when you have some.</source>
  <translation>Os veículos circulam durante uma manhã, sem congestionamento. A mesma semente dá o mesmo tráfego. Viagens simuladas podem diferir muito das reais: confira o plano em rastros reais quando os tiver.</translation>
</message>
<message>
  <source>simulation, synthetic, gps, trips, gravity model, origin-destination, demand, traffic counts, loop detectors, aadt, od matrix, omx, calibration, geh</source>
  <translation>simulação, sintético, GPS, viagens, modelo gravitacional, origem-destino, demanda, contagem de tráfego, laços indutivos, VDM, matriz OD, calibração</translation>
</message>
<message>
  <source>Number of trips</source>
  <translation>Número de viagens</translation>
</message>
<message>
  <source>How many trips are simulated. When empty: those of the desire lines or of the table, up to 50,000 of a table, or else 5,000.</source>
  <translation>Quantas viagens são simuladas. Se vazio: as das linhas de desejo ou da tabela, até 50.000 de uma tabela, ou então 5.000.</translation>
</message>
<message>
  <source>Traffic counts</source>
  <translation>Contagens de tráfego</translation>
</message>
<message>
  <source>Points near the roads, lines, or a table with coordinates. It may be the road layer itself.</source>
  <translation>Pontos perto das vias, linhas ou uma tabela com coordenadas. Pode ser a própria camada de vias.</translation>
</message>
<message>
  <source>Count field</source>
  <translation>Campo da contagem</translation>
</message>
<message>
  <source>The vehicles that were counted. When empty: a field such as count or aadt.</source>
  <translation>Os veículos que foram contados. Se vazio: um campo como count ou vdm.</translation>
</message>
<message>
  <source>Hours that a count spans</source>
  <translation>Horas que uma contagem abrange</translation>
</message>
<message>
  <source>1, or 24 for daily traffic. When empty: 24 for a field such as aadt, or else 1.</source>
  <translation>1, ou 24 para tráfego diário. Se vazio: 24 para um campo como vdm, ou então 1.</translation>
</message>
<message>
  <source>Direction field of the counts</source>
  <translation>Campo de sentido das contagens</translation>
</message>
<message>
  <source>The direction that was counted, in degrees from north or as N, NB or northbound. When empty: a field named bearing or direction. With none, a count is of both directions.</source>
  <translation>O sentido que foi contado, em graus a partir do norte ou como N, NB ou norte. Se vazio: um campo chamado bearing ou sentido. Sem nenhum, uma contagem é dos dois sentidos.</translation>
</message>
<message>
  <source>Several rows for one count</source>
  <translation>Várias linhas para uma contagem</translation>
</message>
<message>
  <source>What to do if a station has a row for each interval, day or year. When empty, such rows are refused. Rows for each lane are always added up.</source>
  <translation>O que fazer se um posto tem uma linha por intervalo, dia ou ano. Se vazio, essas linhas são recusadas. Linhas por faixa são sempre somadas.</translation>
</message>
<message>
  <source>Add them up</source>
  <translation>Somar</translation>
</message>
<message>
  <source>Average them</source>
  <translation>Tirar a média</translation>
</message>
<message>
  <source>Trips from or to outside (%)</source>
  <translation>Viagens de ou para fora (%)</translation>
</message>
<message>
  <source>The share of the trips that begin or end beyond the roads. When empty: fitted to the counts, or else none.</source>
  <translation>A parcela das viagens que começam ou terminam além das vias. Se vazio: ajustada às contagens, ou então nenhuma.</translation>
</message>
<message>
  <source>Trips between zones</source>
  <translation>Viagens entre zonas</translation>
</message>
<message>
  <source>An origin-destination table: the columns origin, destination and trips; a square matrix; or an OMX file. It needs the zones.</source>
  <translation>Uma tabela origem-destino: as colunas origem, destino e viagens; uma matriz quadrada; ou um arquivo OMX. Ela precisa das zonas.</translation>
</message>
<message>
  <source>Traffic zones</source>
  <translation>Zonas de tráfego</translation>
</message>
<message>
  <source>The polygons of the table's zones, or their centres. Trips of a zone beyond the roads enter at the edge.</source>
  <translation>Os polígonos das zonas da tabela, ou seus centros. As viagens de uma zona além das vias entram pela borda.</translation>
</message>
<message>
  <source>Zone id field</source>
  <translation>Campo de id da zona</translation>
</message>
<message>
  <source>The id that the table gives each zone. When empty: a field such as zone or id.</source>
  <translation>O id que a tabela dá a cada zona. Se vazio: um campo como zona ou id.</translation>
</message>
<message>
  <source>Desire lines</source>
  <translation>Linhas de desejo</translation>
</message>
<message>
  <source>Lines from origin to destination, in place of the gravity model.</source>
  <translation>Linhas da origem ao destino, em vez do modelo gravitacional.</translation>
</message>
<message>
  <source>Trips field</source>
  <translation>Campo de viagens</translation>
</message>
<message>
  <source>The trips of each desire line. When empty: a field named trips, or else one trip for each line.</source>
  <translation>As viagens de cada linha de desejo. Se vazio: um campo chamado trips, senão uma viagem para cada linha.</translation>
</message>
<message>
  <source>CRS of the fixes</source>
  <translation>SRC das posições</translation>
</message>
<message>
  <source>Time between fixes (s)</source>
  <translation>Tempo entre posições (s)</translation>
</message>
<message>
  <source>How often each vehicle reports its position.</source>
  <translation>Com que frequência cada veículo informa sua posição.</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>Semente aleatória</translation>
</message>
<message>
  <source>The same seed gives the same traffic.</source>
  <translation>A mesma semente gera o mesmo tráfego.</translation>
</message>
<message>
  <source>One point for each fix, with the vehicle, the time, and source = simulated.</source>
  <translation>Um ponto para cada posição, com o veículo, o horário e source = simulated.</translation>
</message>
<message>
  <source>Each count with the modelled flow, the GEH, and the flow of a fit without it. Counts that are not used say why.</source>
  <translation>Cada contagem com o fluxo modelado, o GEH e o fluxo de um ajuste sem ela. As contagens não usadas dizem por quê.</translation>
</message>
<message>
  <source>The fit to the counts in pictures, as one HTML file.</source>
  <translation>O ajuste às contagens em figuras, como um arquivo HTML.</translation>
</message>
<message>
  <source>Real trips</source>
  <translation>Viagens reais</translation>
</message>
<message>
  <source>The trips that the counts imply in their hours, or else those of the table.</source>
  <translation>As viagens que as contagens implicam nas suas horas, ou então as da tabela.</translation>
</message>
<message>
  <source>Counts that are met (%)</source>
  <translation>Contagens atingidas (%)</translation>
</message>
<message>
  <source>The share of the counts on the roads whose GEH is under 5.</source>
  <translation>A parcela das contagens nas vias cujo GEH é menor que 5.</translation>
</message>
<message>
  <source>Traffic is simulated on roads. Give ROADS.</source>
  <translation>O tráfego é simulado sobre vias. Informe ROADS.</translation>
</message>
<message>
  <source>Simulated trips: {trips:,}; fixes: {fixes:,}. These are not observations.</source>
  <translation>Viagens simuladas: {trips:,}; posições: {fixes:,}. Não são observações.</translation>
</message>
<message>
  <source>Make site sheets</source>
  <translation>Criar fichas dos locais</translation>
</message>
<message>
  <source>Makes a PDF for a client or a crew: an overview, and then a page for each unit.</source>
  <translation>Cria um PDF para um cliente ou uma equipe: uma visão geral e, depois, uma página para cada unidade.</translation>
</message>
<message>
  <source>A page has the unit's street, coordinates and figures, a map of what it covers, and a close-up. The maps show only the layers that you give, so no internet is needed. The limit is {limit} units.</source>
  <translation>Uma página traz a rua, as coordenadas e os números da unidade, um mapa do que ela cobre e um detalhe. Os mapas mostram só as camadas informadas, por isso não é preciso internet. O limite é de {limit} unidades.</translation>
</message>
<message>
  <source>pdf, print, atlas, layout, map book, site survey</source>
  <translation>pdf, imprimir, atlas, layout, caderno de mapas, vistoria</translation>
</message>
<message>
  <source>Drawn on the maps, with their names. Units with no street get theirs.</source>
  <translation>Desenhadas nos mapas, com seus nomes. Unidades sem rua recebem a sua.</translation>
</message>
<message>
  <source>Drawn on the maps.</source>
  <translation>Desenhadas nos mapas.</translation>
</message>
<message>
  <source>The footprints of the same plan. When empty, a unit's range or cell is drawn, or its reach among the buildings if it was planned among them.</source>
  <translation>As áreas de alcance do mesmo plano. Se vazio, é desenhado o alcance ou a célula da unidade, ou seu alcance entre os edifícios, se ela foi planejada entre eles.</translation>
</message>
<message>
  <source>Title</source>
  <translation>Título</translation>
</message>
<message>
  <source>Printed on every page. When empty: Roadside units.</source>
  <translation>Impresso em todas as páginas. Se vazio: Unidades de beira de via.</translation>
</message>
<message>
  <source>Site sheets</source>
  <translation>Fichas dos locais</translation>
</message>
<message>
  <source>A PDF in A4: an overview, and then a page for each unit.</source>
  <translation>Um PDF em A4: uma visão geral e, depois, uma página para cada unidade.</translation>
</message>
<message>
  <source>Site sheets are a PDF. End the name "{name}" in .pdf.</source>
  <translation>As fichas dos locais são um PDF. Termine o nome "{name}" em .pdf.</translation>
</message>
<message>
  <source>The maps have no background. To show the streets, give ROADS.</source>
  <translation>Os mapas não têm fundo. Para mostrar as ruas, informe ROADS.</translation>
</message>
<message>
  <source>No feature of {parameter} is near a unit. Check the layer and its CRS.</source>
  <translation>Nenhuma feição de {parameter} está perto de uma unidade. Confira a camada e o SRC dela.</translation>
</message>
<message>
  <source>Traffic from a timetable</source>
  <translation>Tráfego de um quadro de horários</translation>
</message>
<message>
  <source>Writes one day of a GTFS timetable as the GPS fixes that its buses would report.</source>
  <translation>Grava um dia de um quadro de horários GTFS como as posições de GPS que seus ônibus informariam.</translation>
</message>
<message>
  <source>Each run follows its shape at the speed of the timetable. To plan for all the lines of a feed, you can also give the feed itself as the trace files of any tool.</source>
  <translation>Cada viagem segue seu traçado na velocidade do quadro de horários. Para planejar para todas as linhas de um feed, você também pode informar o próprio feed como os arquivos de rastros de qualquer ferramenta.</translation>
</message>
<message>
  <source>gtfs, bus, tram, transit, public transport, schedule, signal priority</source>
  <translation>gtfs, ônibus, bonde, transporte público, horários, prioridade semafórica</translation>
</message>
<message>
  <source>GTFS feed</source>
  <translation>Feed GTFS</translation>
</message>
<message>
  <source>A zip file, or the folder that it was extracted to.</source>
  <translation>Um arquivo zip ou a pasta em que ele foi extraído.</translation>
</message>
<message>
  <source>Date</source>
  <translation>Data</translation>
</message>
<message>
  <source>The service day, such as 2026-03-02. When empty: the busiest weekday.</source>
  <translation>O dia de serviço, como 2026-03-02. Se vazio: o dia útil com mais viagens.</translation>
</message>
<message>
  <source>Lines</source>
  <translation>Linhas</translation>
</message>
<message>
  <source>The names or the ids of routes, with commas between. When empty: all.</source>
  <translation>Os nomes ou os ids das linhas, separados por vírgulas. Se vazio: todas.</translation>
</message>
<message>
  <source>Route types</source>
  <translation>Tipos de linha</translation>
</message>
<message>
  <source>Such as bus,tram or 3,0. The words are tram, subway, rail, bus, ferry, cable, lift, funicular, trolleybus and monorail. When empty: all.</source>
  <translation>Como bus,tram ou 3,0. As palavras são tram, subway, rail, bus, ferry, cable, lift, funicular, trolleybus e monorail. Se vazio: todos.</translation>
</message>
<message>
  <source>Count each bus as a vehicle</source>
  <translation>Contar cada ônibus como um veículo</translation>
</message>
<message>
  <source>The runs of one block are one vehicle. Otherwise each run is one.</source>
  <translation>As viagens de um bloco são um veículo. Caso contrário, cada viagem é um.</translation>
</message>
<message>
  <source>Runs with no shape follow these from stop to stop. Runs that never come near them are left out.</source>
  <translation>As viagens sem traçado seguem estas vias de parada a parada. As que nunca chegam perto delas ficam de fora.</translation>
</message>
<message>
  <source>Runs that never come near it are left out.</source>
  <translation>As viagens que nunca chegam perto dela ficam de fora.</translation>
</message>
<message>
  <source>One point for each fix, with the vehicle, time, line, and source = scheduled.</source>
  <translation>Um ponto para cada posição, com vehicle, time, line e source = scheduled.</translation>
</message>
<message>
  <source>Runs</source>
  <translation>Viagens</translation>
</message>
<message>
  <source>The runs of the day.</source>
  <translation>As viagens do dia.</translation>
</message>
<message>
  <source>The lines that have a run that day.</source>
  <translation>As linhas que têm alguma viagem nesse dia.</translation>
</message>
<message>
  <source>Within the same limits, "{rival}" would cover {theirs:.2f} %, and "{strategy}" covers {ours:.2f} %. To get that plan, set STRATEGY to "{rival}".</source>
  <translation>Dentro dos mesmos limites, "{rival}" cobriria {theirs:.2f} %, e "{strategy}" cobre {ours:.2f} %. Para obter esse plano, defina STRATEGY como "{rival}".</translation>
</message>
<message>
  <source>New units needed to reach the TARGET: {theirs:,.0f} with "{rival}", and {ours:,.0f} with "{strategy}". To get the smaller plan, set STRATEGY to "{rival}".</source>
  <translation>Novas unidades necessárias para atingir o TARGET: {theirs:,.0f} com "{rival}" e {ours:,.0f} com "{strategy}". Para obter o plano menor, defina STRATEGY como "{rival}".</translation>
</message>
<message>
  <source>The cost of reaching the TARGET: {theirs:,.10g} with "{rival}", and {ours:,.10g} with "{strategy}". To get the cheaper plan, set STRATEGY to "{rival}".</source>
  <translation>O custo de atingir o TARGET: {theirs:,.10g} com "{rival}" e {ours:,.10g} com "{strategy}". Para obter o plano mais barato, defina STRATEGY como "{rival}".</translation>
</message>
<message>
  <source>Only Greedy and Greedy with swaps can plan for a level of service. The other strategies plan for one contact, and are measured at the level.</source>
  <translation>Só Gulosa e Gulosa com trocas planejam para um nível de serviço. As outras estratégias planejam para um contato e são medidas pelo nível.</translation>
</message>
<message>
  <source>Budget {budget:,.10g}</source>
  <translation>Orçamento {budget:,.10g}</translation>
</message>
<message>
  <source>Units that see mostly standing vehicles, as at a depot: rank {ranks}. To plan for moving traffic, turn on SPLIT_TRIPS and set MAX_STOP to {seconds}, or put the place in EXCLUDE.</source>
  <translation>Unidades que veem sobretudo veículos parados, como em uma garagem: ordem {ranks}. Para planejar para o tráfego em movimento, ative SPLIT_TRIPS e defina MAX_STOP como {seconds}, ou inclua o lugar em EXCLUDE.</translation>
</message>
<message>
  <source>Among the buildings, the units cover {coverage:.1f} %. As plain discs, the same units would claim {claim:.1f} %.</source>
  <translation>Entre as edificações, as unidades cobrem {coverage:.1f} %. Como discos simples, as mesmas unidades indicariam {claim:.1f} %.</translation>
</message>
<message>
  <source>The other plan covers {coverage:.2f} %. Vehicles that both plans cover: {both:,}; only this one: {only_rsus:,}; only the other: {only_other:,}; neither: {neither:,}.</source>
  <translation>O outro plano cobre {coverage:.2f} %. Veículos que os dois planos cobrem: {both:,}; só este: {only_rsus:,}; só o outro: {only_other:,}; nenhum: {neither:,}.</translation>
</message>
<message>
  <source>GROUP_FIELD has over {limit:,} groups. Choose another field.</source>
  <translation>GROUP_FIELD tem mais de {limit:,} grupos. Escolha outro campo.</translation>
</message>
<message>
  <source>GROUP_FIELD is empty for every vehicle. Choose another field.</source>
  <translation>GROUP_FIELD está vazio para todos os veículos. Escolha outro campo.</translation>
</message>
<message>
  <source>Groups: {count:,}. Vehicles in no group: {none:,}.</source>
  <translation>Grupos: {count:,}. Veículos sem grupo: {none:,}.</translation>
</message>
<message>
  <source>The traces make {count:,} visits, and the limit for a level of service is {limit:,}. Choose a shorter period with START and END, or larger cells.</source>
  <translation>Os rastros geram {count:,} visitas, e o limite para um nível de serviço é {limit:,}. Escolha um período menor com START e END, ou células maiores.</translation>
</message>
<message>
  <source>Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes outside its bounding box: {outside:,}. Visits: {visits:,}.</source>
  <translation>Veículos contados: {counted:,}; nunca na área de estudo: {away:,}. Posições fora do seu retângulo envolvente: {outside:,}. Visitas: {visits:,}.</translation>
</message>
<message>
  <source>The traces span {count:,} windows, and the limit is {limit:,}. Set START and END, or a longer WINDOW.</source>
  <translation>Os rastros abrangem {count:,} janelas, e o limite é {limit:,}. Defina START e END, ou um WINDOW maior.</translation>
</message>
<message>
  <source>The traces lie within one time window. At least two are needed, because each layout is planned from the window before. Set a shorter WINDOW.</source>
  <translation>Os rastros cabem em uma só janela de tempo. São necessárias pelo menos duas, porque cada disposição é planejada a partir da janela anterior. Defina um valor menor em WINDOW.</translation>
</message>
</context>
</TS>
