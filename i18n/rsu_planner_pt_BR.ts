<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. Corrections are welcome. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
<name>RsuPlanner</name>
<message>
  <source>Plan</source>
  <translation>Planejar</translation>
</message>
<message>
  <source>Plan from aggregates</source>
  <translation>Planejar a partir de agregados</translation>
</message>
<message>
  <source>Prepare data</source>
  <translation>Preparar dados</translation>
</message>
<message>
  <source>Example: {command}</source>
  <translation>Exemplo: {command}</translation>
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
  <source>Place units from rasters needs nothing else, so whoever holds the traces can hand over the rasters and keep the traces. They hold no ids or times, but a cell with few vehicles shows their routes: set the smallest count to publish.</source>
  <translation>Posicionar unidades a partir de rasters não precisa de mais nada, então quem detém os rastros pode entregar os rasters e ficar com os rastros. Os rasters não contêm ids nem horários, mas uma célula com poucos veículos revela suas rotas: defina a menor contagem a publicar.</translation>
</message>
<message>
  <source>The migration raster is drawn only when you zoom in. Each cell then shows a small map of the whole grid.</source>
  <translation>O raster de migração só é desenhado ao aproximar o zoom. Cada célula mostra então um pequeno mapa de toda a grade.</translation>
</message>
<message>
  <source>With candidate sites, it writes a count for each site and a table of flows in place of the rasters, for Place units from a flow table.</source>
  <translation>Com locais candidatos, grava uma contagem por local e uma tabela de fluxos em vez dos rasters, para Posicionar unidades a partir de tabela de fluxos.</translation>
</message>
<message>
  <source>gps, trajectories, density, migration, flows, heatmap, raster, privacy</source>
  <translation>gps, trajetórias, densidade, migração, fluxos, mapa de calor, raster, privacidade</translation>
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
  <source>The other tools build the same grid themselves. Build it here to look at it first, or to delete cells and so narrow the study area: the rest keep their ids.</source>
  <translation>As outras ferramentas constroem a mesma grade por conta própria. Construa-a aqui para vê-la antes, ou para excluir células e reduzir a área de estudo: as demais mantêm seus ids.</translation>
</message>
<message>
  <source>grid, cells, lattice, fishnet, roads, study area</source>
  <translation>grade, células, malha, quadrícula, vias, área de estudo</translation>
</message>
<message>
  <source>Compare strategies</source>
  <translation>Comparar estratégias</translation>
</message>
<message>
  <source>Runs every strategy on the same traces, and reports how they compare and what each further unit buys.</source>
  <translation>Executa todas as estratégias nos mesmos rastros e relata como se comparam e quanto rende cada unidade a mais.</translation>
</message>
<message>
  <source>Each strategy plans for your number of units, for twice that, and on half of the vehicles to be scored on the other half. The three searches of the exact strategy share the time limit.</source>
  <translation>Cada estratégia planeja para o seu número de unidades, para o dobro e com metade dos veículos, para ser avaliada na outra metade. As três buscas da estratégia exata dividem o limite de tempo.</translation>
</message>
<message>
  <source>roadside units, comparison, report, fpf, greedy, ilp, optimum, upper bound</source>
  <translation>unidades de beira de via, comparação, relatório, fpf, gulosa, ilp, ótimo, limite superior</translation>
</message>
<message>
  <source>Evaluate roadside units</source>
  <translation>Avaliar unidades de beira de via</translation>
</message>
<message>
  <source>Scores any point layer on any traces, such as a plan on another day's traffic.</source>
  <translation>Avalia qualquer camada de pontos com quaisquer rastros, como um plano com o tráfego de outro dia.</translation>
</message>
<message>
  <source>A unit covers the cell that it stands in, or a disc if you set the radio range. For each unit you get its vehicles, contacts and contact time; for each vehicle, the units that it crosses and its longest time without contact.</source>
  <translation>Uma unidade cobre a célula em que está, ou um disco se você definir o alcance do rádio. Para cada unidade, você obtém os veículos, os contatos e o tempo de contato; para cada veículo, as unidades por que passa e o maior tempo sem contato.</translation>
</message>
<message>
  <source>roadside units, coverage, score, validate, contacts, contact time</source>
  <translation>unidades de beira de via, cobertura, avaliar, validar, contatos, tempo de contato</translation>
</message>
<message>
  <source>Roads from OpenStreetMap</source>
  <translation>Vias do OpenStreetMap</translation>
</message>
<message>
  <source>Gets the drivable roads of a place, an extent or an .osm file, and one point for each intersection.</source>
  <translation>Obtém as vias para carros de um lugar, de uma extensão ou de um arquivo .osm, e um ponto para cada cruzamento.</translation>
</message>
<message>
  <source>The junctions are ready to be candidate sites; filter them by signal = 1 to keep those with traffic lights. Downloading needs the Python package osmnx, and goes by the proxy settings of QGIS.</source>
  <translation>Os cruzamentos já servem como locais candidatos; filtre por signal = 1 para manter os que têm semáforo. O download requer o pacote Python osmnx e segue as configurações de proxy do QGIS.</translation>
</message>
<message>
  <source>The data is by OpenStreetMap contributors, under the Open Database License.</source>
  <translation>Os dados são dos contribuidores do OpenStreetMap, sob a Open Database License.</translation>
</message>
<message>
  <source>openstreetmap, osm, download, streets, network, intersections, traffic signals</source>
  <translation>openstreetmap, osm, baixar, ruas, rede, cruzamentos, semáforos</translation>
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
  <source>It picks the same cells as Plan roadside units does with the same strategy. Without the traces the coverage is an estimate, and is labelled so; the coverage floor is certain.</source>
  <translation>Escolhe as mesmas células que Planejar unidades de beira de via com a mesma estratégia. Sem os rastros, a cobertura é uma estimativa, indicada como tal; a cobertura mínima é garantida.</translation>
</message>
<message>
  <source>roadside units, placement, fpf, maximum coverage, raster</source>
  <translation>unidades de beira de via, posicionamento, fpf, cobertura máxima, raster</translation>
</message>
<message>
  <source>Place units from a flow table</source>
  <translation>Posicionar unidades a partir de tabela de fluxos</translation>
</message>
<message>
  <source>Chooses among sites from their vehicle counts and a table of the flows between them, for when you hold no traces.</source>
  <translation>Escolhe entre locais com base nas contagens de veículos e em uma tabela dos fluxos entre eles, para quando você não tem rastros.</translation>
</message>
<message>
  <source>A flow is the number of vehicles seen at one site and later at another, as pass-through matrices from data vendors, plate cameras or installed units give it. Aggregate traces writes such tables when it is given sites. Absent pairs count as zero.</source>
  <translation>Um fluxo é o número de veículos vistos em um local e depois em outro, como nas matrizes de passagem de fornecedores de dados, câmeras de leitura de placas ou unidades instaladas. Agregar rastros grava essas tabelas quando recebe locais. Pares ausentes contam como zero.</translation>
</message>
<message>
  <source>An origin-destination matrix of trip ends is a different thing: it leaves out the vehicles that drive past, and gives a wrong plan here. Simulate traffic can turn one into traces.</source>
  <translation>Uma matriz origem-destino dos extremos das viagens é outra coisa: omite os veículos que estão de passagem e gera aqui um plano errado. Simular tráfego pode transformá-la em rastros.</translation>
</message>
<message>
  <source>roadside units, placement, matrix, pass-through, anpr, bluetooth, counts</source>
  <translation>unidades de beira de via, posicionamento, matriz, passagem, anpr, leitura de placas, bluetooth, contagens</translation>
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
  <source>Give GPS traces, as a layer or as files, and the roads if you have them. The units arrive in placement order, each with the vehicles that it adds and the coverage so far, measured on the traces.</source>
  <translation>Informe rastros de GPS, como camada ou arquivos, e as vias, se as tiver. As unidades saem na ordem de posicionamento, cada uma com os veículos que acrescenta e a cobertura acumulada, medida nos rastros.</translation>
</message>
<message>
  <source>Units go in grid cells, or on your candidate sites if you give some. Existing units, a target coverage, a budget and time filters are under the advanced parameters.</source>
  <translation>As unidades ficam em células da grade ou nos locais candidatos, se você os informar. Unidades existentes, meta de cobertura, orçamento e filtros de tempo estão nos parâmetros avançados.</translation>
</message>
<message>
  <source>roadside units, placement, deployment, gps, trajectories, maximum coverage, facility location, budget</source>
  <translation>unidades de beira de via, posicionamento, implantação, gps, trajetórias, cobertura máxima, localização de instalações, orçamento</translation>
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
  <source>Each layout is planned from the window before and scored on its own window, as it would be in operation. No unit moves further than its autonomy. Open the temporal controller to play the positions.</source>
  <translation>Cada disposição é planejada a partir da janela anterior e avaliada na própria janela, como seria em operação. Nenhuma unidade se desloca além de sua autonomia. Abra o controlador temporal para animar as posições.</translation>
</message>
<message>
  <source>roadside units, mobile, drone, schedule, temporal, time window</source>
  <translation>unidades de beira de via, móvel, drone, programação, temporal, janela de tempo</translation>
</message>
<message>
  <source>Simulate traffic</source>
  <translation>Simular tráfego</translation>
</message>
<message>
  <source>Routes trips over the roads and writes simulated GPS fixes, for a town that has no probe data.</source>
  <translation>Traça viagens pelas vias e grava posições de GPS simuladas, para uma cidade sem dados de veículos rastreados.</translation>
</message>
<message>
  <source>Trips come from desire lines if you have them, or else from a gravity model in which nearer and more built-up places attract more. Vehicles drive at free flow, through one morning. The same seed gives the same traffic.</source>
  <translation>As viagens vêm de linhas de desejo, se você as tiver, ou de um modelo gravitacional em que lugares mais próximos e mais urbanizados atraem mais. Os veículos circulam em fluxo livre, durante uma manhã. A mesma semente gera o mesmo tráfego.</translation>
</message>
<message>
  <source>A plan from simulated traffic is only as good as its demand.</source>
  <translation>Um plano feito com tráfego simulado só é tão bom quanto a demanda usada.</translation>
</message>
<message>
  <source>simulation, synthetic, gps, trips, gravity model, origin-destination, demand</source>
  <translation>simulação, sintético, gps, viagens, modelo gravitacional, origem-destino, demanda</translation>
</message>
<message>
  <source>HTML files</source>
  <translation>Arquivos HTML</translation>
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
  <source>Vehicles covered so far</source>
  <translation>Veículos cobertos até aqui</translation>
</message>
<message>
  <source>Coverage (%)</source>
  <translation>Cobertura (%)</translation>
</message>
<message>
  <source>Measured or estimated</source>
  <translation>Medida ou estimada</translation>
</message>
<message>
  <source>Strategy</source>
  <translation>Estratégia</translation>
</message>
<message>
  <source>Existing unit</source>
  <translation>Unidade existente</translation>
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
  <source>Unit</source>
  <translation>Unidade</translation>
</message>
<message>
  <source>Distance moved (m)</source>
  <translation>Distância percorrida (m)</translation>
</message>
<message>
  <source>Coverage if staying put (%)</source>
  <translation>Cobertura se ficarem paradas (%)</translation>
</message>
<message>
  <source>Gain over staying put (points)</source>
  <translation>Ganho em relação a ficarem paradas (pontos)</translation>
</message>
<message>
  <source>Vehicles in all</source>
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
  <source>With signals</source>
  <translation>Com semáforo</translation>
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
  <source>Open the sample town</source>
  <translation>Abrir a cidade de exemplo</translation>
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
  <source>Sample signals</source>
  <translation>Semáforos de exemplo</translation>
</message>
<message>
  <source>it came out incomplete</source>
  <translation>ficou incompleto</translation>
</message>
<message>
  <source>New unit</source>
  <translation>Nova unidade</translation>
</message>
<message>
  <source>Without signals</source>
  <translation>Sem semáforo</translation>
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
  <source>TIME_FORMAT says how times are written.</source>
  <translation>TIME_FORMAT indica como os horários são escritos.</translation>
</message>
<message>
  <source>None of the {count:,} rows of "{name}" can be used. {reasons} Check the columns and any filter.</source>
  <translation>Nenhuma das {count:,} linhas de "{name}" pode ser usada. {reasons} Verifique as colunas e os filtros.</translation>
</message>
<message>
  <source>Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.</source>
  <translation>Linhas lidas: {read:,}; usadas: {used:,}; ignoradas: {skipped:,}.</translation>
</message>
<message>
  <source>Times without a UTC offset: {count:,}. They are taken as written, and not converted.</source>
  <translation>Horários sem diferença para UTC indicada: {count:,}. São usados como estão escritos, sem conversão.</translation>
</message>
<message>
  <source>Every vehicle has just one fix. If the id column only numbers the rows, name the vehicle's column in ID_FIELD or COLUMNS.</source>
  <translation>Cada veículo tem só uma posição. Se a coluna de id apenas numera as linhas, indique a coluna do veículo em ID_FIELD ou COLUMNS.</translation>
</message>
<message>
  <source>Vehicles: {vehicles:,}. Steps joined: {joined:,}; left open for a pause: {gaps:,}; for too high a speed: {jumps:,}.</source>
  <translation>Veículos: {vehicles:,}. Passos ligados: {joined:,}; deixados em aberto por pausa: {gaps:,}; por velocidade alta demais: {jumps:,}.</translation>
</message>
<message>
  <source>Steps led along roads: {routed:,}; left straight for want of a plausible route: {unrouted:,}.</source>
  <translation>Passos traçados pelas vias: {routed:,}; deixados em linha reta por falta de rota plausível: {unrouted:,}.</translation>
</message>
<message>
  <source>Fixes with the same time as another, ordered by position: {count:,}.</source>
  <translation>Posições com o mesmo horário de outra, ordenadas pela localização: {count:,}.</translation>
</message>
<message>
  <source>Most steps are longer than MAX_GAP or faster than MAX_SPEED, and are not joined. Check the id and time columns, the unit of the times (TIME_FORMAT), and both limits.</source>
  <translation>A maioria dos passos é mais longa que MAX_GAP ou mais rápida que MAX_SPEED e não é ligada. Verifique as colunas de id e de horário, a unidade dos horários (TIME_FORMAT) e os dois limites.</translation>
</message>
<message>
  <source>Vehicles followed for more than a day: {count:,}. Such a vehicle is covered by one contact in all that time. To count each trip instead, turn on SPLIT_TRIPS.</source>
  <translation>Veículos acompanhados por mais de um dia: {count:,}. Basta um contato em todo esse tempo para cobrir um veículo desses. Para contar cada viagem, ative SPLIT_TRIPS.</translation>
</message>
<message>
  <source>A typical step is {metres:,.0f} m, or {zones:.0f} zones, so straight lines cut across blocks. Give ROADS and set FILL to along roads.</source>
  <translation>Um passo típico tem {metres:,.0f} m, ou {zones:.0f} zonas, então as linhas retas cortam quarteirões. Informe ROADS e defina FILL como Ao longo das vias.</translation>
</message>
<message>
  <source>Units of "{name}" that stand in no kept cell or at no site: {count:,}. They are listed, and cover nothing.</source>
  <translation>Unidades de "{name}" que não estão em nenhuma célula mantida ou em nenhum local: {count:,}. São listadas, mas não cobrem nada.</translation>
</message>
<message>
  <source>Layer "{name}" is empty, and changes nothing.</source>
  <translation>A camada "{name}" está vazia e não altera nada.</translation>
</message>
<message>
  <source>Zones barred by EXCLUDE: {barred:,} of {count:,}.</source>
  <translation>Zonas vetadas por EXCLUDE: {barred:,} de {count:,}.</translation>
</message>
<message>
  <source>TARGET is a share of all vehicles, and their number is not known. Set TOTAL_VEHICLES.</source>
  <translation>TARGET é uma parcela do total de veículos, que não é conhecido. Defina TOTAL_VEHICLES.</translation>
</message>
<message>
  <source>COST_FIELD is a field of SITES, and cells have no costs. Plan on sites.</source>
  <translation>COST_FIELD é um campo de SITES, e células não têm custos. Planeje com locais.</translation>
</message>
<message>
  <source>Sites whose cost in "{field}" is missing or negative: {count:,}, the first being site {site}. Fill it in (0 means free), or filter those sites out.</source>
  <translation>Locais com custo ausente ou negativo em "{field}": {count:,}; o primeiro é o local {site}. Preencha o custo (0 significa gratuito) ou remova esses locais com um filtro.</translation>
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
  <source>Budget {budget:,.10g}</source>
  <translation>Orçamento {budget:,.10g}</translation>
</message>
<message>
  <source>{count:,} units</source>
  <translation>{count:,} unidades</translation>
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
  <source>"{name}" gives {count:,.0f} trips on these roads, and there must be from 1 to {limit:,}. Check its CRS and TRIPS_FIELD, or set VEHICLES to rescale it.</source>
  <translation>"{name}" gera {count:,.0f} viagens nestas vias, e deve haver de 1 a {limit:,}. Verifique o SRC e TRIPS_FIELD, ou defina VEHICLES para ajustar o total.</translation>
</message>
<message>
  <source>Cancelled. Nothing was written.</source>
  <translation>Cancelado. Nada foi gravado.</translation>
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
  <source>Sites with no count, taken as 0: {count:,}.</source>
  <translation>Locais sem contagem, considerada 0: {count:,}.</translation>
</message>
<message>
  <source>Pairs known: {known:,} of {possible:,}. The others count as zero.</source>
  <translation>Pares conhecidos: {known:,} de {possible:,}. Os outros contam como zero.</translation>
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
  <source>Flows skipped for an id that no site has: {count:,}, for example "{id}". Check SITE_ID_FIELD.</source>
  <translation>Fluxos ignorados por um id que nenhum local tem: {count:,}, por exemplo "{id}". Verifique SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows skipped for having no count, or for leading from a site to itself: {count:,}.</source>
  <translation>Fluxos ignorados por não terem contagem ou por irem de um local para ele mesmo: {count:,}.</translation>
</message>
<message>
  <source>Flows that repeat a pair, and are added to it: {count:,}.</source>
  <translation>Fluxos que repetem um par e são somados a ele: {count:,}.</translation>
</message>
<message>
  <source>The flows' ids also match the sites' field "{field}". Set SITE_ID_FIELD.</source>
  <translation>Os ids dos fluxos também correspondem ao campo "{field}" dos locais. Defina SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Flows that, with their return flow, exceed a site's count: {count:,}. They are scaled down to it. Check that flows and counts are of distinct vehicles in the same period.</source>
  <translation>Fluxos que, com o fluxo de volta, excedem a contagem de um local: {count:,}. São reduzidos proporcionalmente a ela. Verifique se fluxos e contagens são de veículos distintos no mesmo período.</translation>
</message>
<message>
  <source>The tables do not tell how many vehicles there are, so percentages are NULL. Set TOTAL_VEHICLES if you know.</source>
  <translation>As tabelas não dizem quantos veículos há, então as porcentagens são NULL. Defina TOTAL_VEHICLES, se souber.</translation>
</message>
<message>
  <source>The total of {total:,.0f} vehicles is less than one site's count of {count:,.0f}. Correct TOTAL_VEHICLES.</source>
  <translation>O total de {total:,.0f} veículos é menor que a contagem de um dos locais, {count:,.0f}. Corrija TOTAL_VEHICLES.</translation>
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
  <source>The grid would have {columns:,} x {rows:,} cells, and the limit is {limit:,} cells. Use larger cells or a smaller area, and look for features far from the rest.</source>
  <translation>A grade teria {columns:,} x {rows:,} células, e o limite é de {limit:,} células. Use células maiores ou uma área menor, e procure feições distantes das demais.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Grade</translation>
</message>
<message>
  <source>Layer "{name}" is not a grid of equal upright rectangles. Make one with Build grid or Create grid, and narrow it by deleting cells, not by clipping or reprojecting.</source>
  <translation>A camada "{name}" não é uma grade de retângulos iguais e sem rotação. Faça uma com Construir grade ou Criar grade e reduza-a excluindo células, sem recortar nem reprojetar.</translation>
</message>
<message>
  <source>Reading and writing vector files</source>
  <translation>A leitura e gravação de arquivos vetoriais</translation>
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
  <source>Field "{field}" of "{name}" holds "{value}", which is not a plain number. Write numbers as 12000 or 1.5, with no unit or thousands separator.</source>
  <translation>O campo "{field}" de "{name}" contém "{value}", que não é um número simples. Escreva os números como 12000 ou 1.5, sem unidade nem separador de milhar.</translation>
</message>
<message>
  <source>The radio range is not used: without SITES, a unit covers its cell.</source>
  <translation>O alcance do rádio não é usado: sem SITES, uma unidade cobre sua célula.</translation>
</message>
<message>
  <source>Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: {kept:,}.</source>
  <translation>Grade: {columns:,} x {rows:,} células de {width:.4g} x {height:.4g} m em {crs}; mantidas: {kept:,}.</translation>
</message>
<message>
  <source>No line of "{name}" has a length. Choose another layer.</source>
  <translation>Nenhuma linha de "{name}" tem comprimento. Escolha outra camada.</translation>
</message>
<message>
  <source>Only {share:.0%} of the roads can be reached from one another. Roads join only at shared vertices: run Split with lines on the layer, and check the one-way field.</source>
  <translation>Só {share:.0%} das vias são acessíveis entre si. As vias só se ligam em vértices comuns: execute Quebrar com linhas na camada e verifique o campo de mão única.</translation>
</message>
<message>
  <source>Field "{field}" holds "{value}", which does not say which way a road runs. Use yes or 1 (along the line), -1 (against it), and no, 0 or nothing (both ways).</source>
  <translation>O campo "{field}" contém "{value}", que não indica o sentido da via. Use yes ou 1 (no sentido da linha), -1 (no sentido contrário) e no, 0 ou nada (mão dupla).</translation>
</message>
<message>
  <source>Roads with no speed: {count:,}. They get {speed:g} km/h.</source>
  <translation>Vias sem velocidade: {count:,}. Recebem {speed:g} km/h.</translation>
</message>
<message>
  <source>Downloading from OpenStreetMap</source>
  <translation>O download do OpenStreetMap</translation>
</message>
<message>
  <source>The area spans {area:,.0f} sq km, and the limit for a download is {limit:,}. Choose a smaller one, or use OSM_FILE.</source>
  <translation>A área tem {area:,.0f} km², e o limite para download é {limit:,}. Escolha uma menor ou use OSM_FILE.</translation>
</message>
<message>
  <source>OpenStreetMap knows no area named "{place}". Add the region or country, or use EXTENT.</source>
  <translation>O OpenStreetMap não conhece nenhuma área chamada "{place}". Acrescente a região ou o país, ou use EXTENT.</translation>
</message>
<message>
  <source>Found: {place}</source>
  <translation>Encontrado: {place}</translation>
</message>
<message>
  <source>The OpenStreetMap server is limiting your requests. Wait a few minutes, or set another server.</source>
  <translation>O servidor do OpenStreetMap está limitando suas requisições. Aguarde alguns minutos ou defina outro servidor.</translation>
</message>
<message>
  <source>the answer is not JSON</source>
  <translation>a resposta não é JSON</translation>
</message>
<message>
  <source>The OpenStreetMap server did not finish in time. Try later or with a smaller area, or raise TIMEOUT.</source>
  <translation>O servidor do OpenStreetMap não terminou a tempo. Tente mais tarde ou com uma área menor, ou aumente TIMEOUT.</translation>
</message>
<message>
  <source>"{address}" cannot be reached. Check the network and the proxy settings, or use OSM_FILE.</source>
  <translation>Não é possível acessar "{address}". Verifique a rede e as configurações de proxy, ou use OSM_FILE.</translation>
</message>
<message>
  <source>The download from "{address}" failed: {cause}. Check the server's address, or try later.</source>
  <translation>O download de "{address}" falhou: {cause}. Verifique o endereço do servidor ou tente mais tarde.</translation>
</message>
<message>
  <source>OpenStreetMap has no drivable road there. Choose another or a larger area.</source>
  <translation>O OpenStreetMap não tem vias para carros ali. Escolha outra área ou uma maior.</translation>
</message>
<message>
  <source>Roads</source>
  <translation>Vias</translation>
</message>
<message>
  <source>Roads: {roads:,}; ways not for cars: {others:,}; ways with missing nodes: {clipped:,}. Intersections: {junctions:,}; with signals: {signals:,}.</source>
  <translation>Vias: {roads:,}; caminhos que não são para carros: {others:,}; caminhos com nós ausentes: {clipped:,}. Cruzamentos: {junctions:,}; com semáforo: {signals:,}.</translation>
</message>
<message>
  <source>Junctions</source>
  <translation>Cruzamentos</translation>
</message>
<message>
  <source>"{name}" is not OpenStreetMap XML. Convert it, for example with: osmium cat in.pbf -o out.osm</source>
  <translation>"{name}" não é XML do OpenStreetMap. Converta-o, por exemplo com: osmium cat in.pbf -o out.osm</translation>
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
  <source>Run this in a terminal, then restart QGIS: {command}</source>
  <translation>Execute isto em um terminal e reinicie o QGIS: {command}</translation>
</message>
<message>
  <source>Only cells that a road crosses are kept, and units are put on a road. Without roads the grid covers the traces.</source>
  <translation>Só são mantidas as células cruzadas por uma via, e as unidades ficam sobre uma via. Sem vias, a grade cobre os rastros.</translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation>Tamanho da célula (m)</translation>
</message>
<message>
  <source>The side of a square cell, which stands for what one unit covers.</source>
  <translation>O lado de uma célula quadrada, que representa o que uma unidade cobre.</translation>
</message>
<message>
  <source>Divisions</source>
  <translation>Divisões</translation>
</message>
<message>
  <source>Cut the bounding box in this many rows and columns, in place of using the cell size.</source>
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
  <source>A ready grid, from Build grid or from Create grid, in place of a new one. Delete cells to narrow the study area.</source>
  <translation>Uma grade pronta, de Construir grade ou de Criar grade, em vez de uma nova. Exclua células para reduzir a área de estudo.</translation>
</message>
<message>
  <source>Candidate sites</source>
  <translation>Locais candidatos</translation>
</message>
<message>
  <source>Signals or poles where a unit can be mounted. Discs round them take the place of cells.</source>
  <translation>Semáforos ou postes onde uma unidade pode ser instalada. Discos ao redor deles substituem as células.</translation>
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
  <source>For routing, in km/h. Roads without one get 40.</source>
  <translation>Para traçar rotas, em km/h. Vias sem velocidade recebem 40.</translation>
</message>
<message>
  <source>Number of new units</source>
  <translation>Número de novas unidades</translation>
</message>
<message>
  <source>The most units to place. 10 when this, the target and the budget are all empty.</source>
  <translation>O máximo de unidades a posicionar. 10 se este valor, a meta e o orçamento estiverem todos vazios.</translation>
</message>
<message>
  <source>FPF, FPF+ and Densest cells need only aggregates; of these FPF+ is usually best. Greedy, Greedy with swaps and Exact see every vehicle, and cover more.</source>
  <translation>FPF, FPF+ e Células mais densas só precisam de agregados; entre elas, FPF+ costuma ser a melhor. Gulosa, Gulosa com trocas e Exata veem cada veículo e cobrem mais.</translation>
</message>
<message>
  <source>Existing units</source>
  <translation>Unidades existentes</translation>
</message>
<message>
  <source>Units that stand already. They come first in the output, cost nothing and count toward coverage.</source>
  <translation>Unidades já instaladas. Vêm primeiro na saída, não custam nada e contam para a cobertura.</translation>
</message>
<message>
  <source>Target coverage (%)</source>
  <translation>Meta de cobertura (%)</translation>
</message>
<message>
  <source>Stop when this share of the vehicles is covered: with the fewest units, or the least cost, that the strategy finds.</source>
  <translation>Parar quando esta parcela dos veículos estiver coberta: com o menor número de unidades, ou o menor custo, que a estratégia encontrar.</translation>
</message>
<message>
  <source>Budget</source>
  <translation>Orçamento</translation>
</message>
<message>
  <source>The most that the new units may cost together, in the money of the cost field.</source>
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
  <source>Time limit (s)</source>
  <translation>Limite de tempo (s)</translation>
</message>
<message>
  <source>How long the exact strategy may search. When time runs out it keeps the best plan found.</source>
  <translation>Por quanto tempo a estratégia exata pode buscar. Quando o tempo acaba, ela fica com o melhor plano encontrado.</translation>
</message>
<message>
  <source>{parameter} is not written: it needs SITES.</source>
  <translation>{parameter} não é gravado: requer SITES.</translation>
</message>
<message>
  <source>Counts of zones and of pairs below this are written as 0. With 1, a zone that one vehicle visits spells out that vehicle's route.</source>
  <translation>Contagens de zonas e de pares abaixo deste valor são gravadas como 0. Com 1, uma zona visitada por um só veículo revela a rota dele.</translation>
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
  <source>Roadside units</source>
  <translation>Unidades de beira de via</translation>
</message>
<message>
  <source>The units in placement order, with the vehicles that each one adds and the coverage so far.</source>
  <translation>As unidades na ordem de posicionamento, com os veículos que cada uma acrescenta e a cobertura acumulada.</translation>
</message>
<message>
  <source>Footprints</source>
  <translation>Áreas de alcance</translation>
</message>
<message>
  <source>The cell or disc that each unit covers.</source>
  <translation>A célula ou o disco que cada unidade cobre.</translation>
</message>
<message>
  <source>The distinct vehicles in the study area.</source>
  <translation>Os veículos distintos na área de estudo.</translation>
</message>
<message>
  <source>The share of the vehicles that pass at least one unit.</source>
  <translation>A parcela dos veículos que passam por pelo menos uma unidade.</translation>
</message>
<message>
  <source>Upper bound (%)</source>
  <translation>Limite superior (%)</translation>
</message>
<message>
  <source>No plan within the same limits covers more. Given for swaps and exact, and with a report.</source>
  <translation>Nenhum plano dentro dos mesmos limites cobre mais. Informado para as estratégias com trocas e exata, e quando há relatório.</translation>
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
  <source>An estimate of the share of the vehicles that pass at least one unit.</source>
  <translation>Uma estimativa da parcela dos veículos que passam por pelo menos uma unidade.</translation>
</message>
<message>
  <source>Coverage floor (%)</source>
  <translation>Cobertura mínima (%)</translation>
</message>
<message>
  <source>The coverage that is certain. NULL when counts are suppressed or pairs are missing.</source>
  <translation>A cobertura garantida. NULL quando há contagens suprimidas ou faltam pares.</translation>
</message>
<message>
  <source>Any line layer. Only cells that a line crosses are kept.</source>
  <translation>Qualquer camada de linhas. Só são mantidas as células cruzadas por uma linha.</translation>
</message>
<message>
  <source>One polygon a cell, with its id, row, column and metres of road.</source>
  <translation>Um polígono por célula, com id, linha, coluna e metros de via.</translation>
</message>
<message>
  <source>With sites: each one's distinct vehicles, and the total.</source>
  <translation>Com locais: os veículos distintos de cada um e o total.</translation>
</message>
<message>
  <source>With sites: for each pair, the vehicles that pass one first and the other later.</source>
  <translation>Com locais: para cada par, os veículos que passam primeiro por um e depois pelo outro.</translation>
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
  <source>The points to score, in order of their rank field if they have one.</source>
  <translation>Os pontos a avaliar, na ordem do campo rank, se houver.</translation>
</message>
<message>
  <source>When set, a unit covers a disc of this radius, and not its cell.</source>
  <translation>Se definido, uma unidade cobre um disco com este raio, e não sua célula.</translation>
</message>
<message>
  <source>Only so that a plan's area can be given unchanged: with sites, units are scored by discs.</source>
  <translation>Serve apenas para informar a área de um plano sem alterações: com locais, as unidades são avaliadas por discos.</translation>
</message>
<message>
  <source>Evaluated units</source>
  <translation>Unidades avaliadas</translation>
</message>
<message>
  <source>The units, with their vehicles, first contacts, contacts and contact seconds.</source>
  <translation>As unidades, com seus veículos, primeiros contatos, contatos e segundos de contato.</translation>
</message>
<message>
  <source>Contacts per vehicle</source>
  <translation>Contatos por veículo</translation>
</message>
<message>
  <source>For each vehicle: the units crossed, the contact time and its share of the trip, and the longest time without contact.</source>
  <translation>Para cada veículo: as unidades por que passa, o tempo de contato e sua parcela da viagem, e o maior tempo sem contato.</translation>
</message>
<message>
  <source>Units of every strategy</source>
  <translation>Unidades de todas as estratégias</translation>
</message>
<message>
  <source>Each strategy's units, told apart by the strategy field.</source>
  <translation>As unidades de cada estratégia, diferenciadas pelo campo strategy.</translation>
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
  <source>No plan within the same limits covers more.</source>
  <translation>Nenhum plano dentro dos mesmos limites cobre mais.</translation>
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
  <source>How long the units keep one layout.</source>
  <translation>Por quanto tempo as unidades mantêm uma disposição.</translation>
</message>
<message>
  <source>Autonomy (m)</source>
  <translation>Autonomia (m)</translation>
</message>
<message>
  <source>The furthest that a unit moves from one window to the next, in a straight line. No limit when empty.</source>
  <translation>A maior distância que uma unidade percorre de uma janela para a seguinte, em linha reta. Se vazio, sem limite.</translation>
</message>
<message>
  <source>Bases</source>
  <translation>Bases</translation>
</message>
<message>
  <source>Where the units start; they are dealt out over the bases in turn. When empty, each starts where it is first needed.</source>
  <translation>De onde as unidades partem; são distribuídas entre as bases em rodízio. Se vazio, cada uma começa onde é necessária primeiro.</translation>
</message>
<message>
  <source>Stationary units. The mobile ones go for the traffic that these miss.</source>
  <translation>Unidades fixas. As móveis buscam o tráfego que estas não cobrem.</translation>
</message>
<message>
  <source>Mobile units</source>
  <translation>Unidades móveis</translation>
</message>
<message>
  <source>Each unit's position in each window, with the times for the temporal controller.</source>
  <translation>A posição de cada unidade em cada janela, com os horários para o controlador temporal.</translation>
</message>
<message>
  <source>Moves</source>
  <translation>Deslocamentos</translation>
</message>
<message>
  <source>One line for each move.</source>
  <translation>Uma linha para cada deslocamento.</translation>
</message>
<message>
  <source>Windows</source>
  <translation>Janelas</translation>
</message>
<message>
  <source>For each window: the coverage, the gain over staying put, and the share of units that moved.</source>
  <translation>Para cada janela: a cobertura, o ganho em relação a ficarem paradas e a parcela de unidades deslocadas.</translation>
</message>
<message>
  <source>The coverage over the vehicles of all the scored windows.</source>
  <translation>A cobertura sobre os veículos de todas as janelas avaliadas.</translation>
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
  <source>Place</source>
  <translation>Lugar</translation>
</message>
<message>
  <source>The name of a town or district, such as Esch-sur-Alzette, Luxembourg.</source>
  <translation>O nome de uma cidade ou bairro, como Esch-sur-Alzette, Luxembourg.</translation>
</message>
<message>
  <source>Or extent</source>
  <translation>Ou extensão</translation>
</message>
<message>
  <source>A box, written as west,east,south,north.</source>
  <translation>Um retângulo, escrito como oeste,leste,sul,norte.</translation>
</message>
<message>
  <source>Or OSM file</source>
  <translation>Ou arquivo OSM</translation>
</message>
<message>
  <source>OpenStreetMap XML, plain or packed. It needs neither the network nor osmnx.</source>
  <translation>XML do OpenStreetMap, compactado ou não. Dispensa a rede e o osmnx.</translation>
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
  <source>How long the whole download may take.</source>
  <translation>Quanto tempo o download inteiro pode levar.</translation>
</message>
<message>
  <source>Cache folder</source>
  <translation>Pasta de cache</translation>
</message>
<message>
  <source>Where answers are kept; empty it to download afresh. In QGIS it is cache/rsu_planner in the profile unless set.</source>
  <translation>Onde as respostas são guardadas; esvazie-a para baixar de novo. No QGIS, se não definida, é cache/rsu_planner no perfil.</translation>
</message>
<message>
  <source>The drivable roads, with class, name, one-way and speed.</source>
  <translation>As vias para carros, com classe, nome, mão única e velocidade.</translation>
</message>
<message>
  <source>One point for each intersection, with signal = 1 where it has traffic lights.</source>
  <translation>Um ponto para cada cruzamento, com signal = 1 onde há semáforo.</translation>
</message>
<message>
  <source>Any line layer. Roads join where they share a vertex.</source>
  <translation>Qualquer camada de linhas. As vias se ligam onde têm um vértice em comum.</translation>
</message>
<message>
  <source>Number of trips</source>
  <translation>Número de viagens</translation>
</message>
<message>
  <source>5,000 when empty. With desire lines, their trips are rescaled to this if it is set.</source>
  <translation>Se vazio, 5000. Com linhas de desejo, as viagens delas são ajustadas a este total, se definido.</translation>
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
  <source>The trips of each desire line. When empty: a field named trips, or else one trip a line.</source>
  <translation>As viagens de cada linha de desejo. Se vazio: um campo chamado trips, senão uma viagem por linha.</translation>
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
  <source>One point a fix, with the vehicle, the time, and source = simulated.</source>
  <translation>Um ponto por posição, com o veículo, o horário e source = simulated.</translation>
</message>
<message>
  <source>GPS traces</source>
  <translation>Rastros de GPS</translation>
</message>
<message>
  <source>A point layer with one fix a feature, or a line layer with one path a feature, in any CRS and row order. Give this or the trace files.</source>
  <translation>Uma camada de pontos com uma posição por feição, ou de linhas com um trajeto por feição, em qualquer SRC e ordem de registros. Informe esta camada ou os arquivos de rastros.</translation>
</message>
<message>
  <source>Or trace files (a file, folder or pattern)</source>
  <translation>Ou arquivos de rastros (arquivo, pasta ou padrão)</translation>
</message>
<message>
  <source>Read without loading into QGIS: delimited text, GeoPackage, Parquet, GPX, xlsx or SUMO floating car data, plain or packed. Type a folder, or a pattern such as traces/*.csv.</source>
  <translation>Lidos sem carregar no QGIS: texto delimitado, GeoPackage, Parquet, GPX, xlsx ou floating car data do SUMO, compactados ou não. Digite uma pasta ou um padrão como traces/*.csv.</translation>
</message>
<message>
  <source>Vehicle id field</source>
  <translation>Campo de id do veículo</translation>
</message>
<message>
  <source>The field that tells the vehicles apart. When empty it is guessed from the names, and the log says which.</source>
  <translation>O campo que distingue os veículos. Se vazio, é deduzido dos nomes, e o log informa qual foi usado.</translation>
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
  <source>Which column holds what, by name (id=taxi,time=ts,x=lon,y=lat) or by position from 1 (y=1,x=2,time=4). The roles are id, time, date, x, y, wkt and path. id=file makes each file one vehicle; time=none takes the rows in their order; swap=yes exchanges x and y.</source>
  <translation>O que cada coluna contém, por nome (id=taxi,time=ts,x=lon,y=lat) ou por número a partir de 1 (y=1,x=2,time=4). Os papéis são id, time, date, x, y, wkt e path. id=file faz de cada arquivo um veículo; time=none usa as linhas na ordem em que estão; swap=yes troca x e y.</translation>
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
  <source>Use only these hours of every day, for example 7-9,16:30-19. A stretch may wrap midnight.</source>
  <translation>Usar apenas estas horas de cada dia, por exemplo 7-9,16:30-19. Um intervalo pode passar da meia-noite.</translation>
</message>
<message>
  <source>Time zone</source>
  <translation>Fuso horário</translation>
</message>
<message>
  <source>An IANA name such as Europe/Rome, for the start, the end and the hours. When empty they go by the clock as the data writes it.</source>
  <translation>Um nome IANA como Europe/Rome, para o início, o fim e as horas. Se vazio, valem os horários como estão escritos nos dados.</translation>
</message>
<message>
  <source>Longest gap to join (s)</source>
  <translation>Maior intervalo a ligar (s)</translation>
</message>
<message>
  <source>Fixes that are more seconds apart than this are not joined.</source>
  <translation>Posições separadas por mais segundos que isto não são ligadas.</translation>
</message>
<message>
  <source>Highest believable speed (km/h)</source>
  <translation>Maior velocidade plausível (km/h)</translation>
</message>
<message>
  <source>Steps faster than this are not joined, and a lone fix that jumps away and back is dropped.</source>
  <translation>Passos mais rápidos que isto não são ligados, e uma posição isolada que salta para longe e volta é descartada.</translation>
</message>
<message>
  <source>Count each trip as a vehicle</source>
  <translation>Contar cada viagem como um veículo</translation>
</message>
<message>
  <source>Every pause longer than the longest gap starts a new counted vehicle. Fleets that are followed for days need this.</source>
  <translation>Cada pausa mais longa que o maior intervalo inicia um novo veículo na contagem. Necessário para frotas acompanhadas por dias.</translation>
</message>
<message>
  <source>Between fixes</source>
  <translation>Entre posições</translation>
</message>
<message>
  <source>What a vehicle is taken to do between two fixes. Along roads suits feeds that report every minute or two, and needs the roads.</source>
  <translation>O que se supõe que um veículo faça entre duas posições. Ao longo das vias serve para fontes que informam a cada um ou dois minutos e requer as vias.</translation>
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
  <source>position is not possible in the CRS</source>
  <translation>posição impossível no SRC</translation>
</message>
<message>
  <source>position is (0, 0)</source>
  <translation>a posição é (0, 0)</translation>
</message>
<message>
  <source>repeats another fix</source>
  <translation>repete outra posição</translation>
</message>
<message>
  <source>lone jump away and back</source>
  <translation>salto isolado de ida e volta</translation>
</message>
<message>
  <source>The plan is proven to be the best.</source>
  <translation>O plano é comprovadamente o melhor.</translation>
</message>
<message>
  <source>This is the best plan found, and it is not proven to be the best of all. A longer TIME_LIMIT may settle it.</source>
  <translation>Este é o melhor plano encontrado, mas não está provado que seja o melhor de todos. Um TIME_LIMIT maior pode resolver a questão.</translation>
</message>
<message>
  <source>No plan that costs up to {budget:,.10g} exceeds {bound:.2f} %.</source>
  <translation>Nenhum plano que custe até {budget:,.10g} supera {bound:.2f} %.</translation>
</message>
<message>
  <source>No plan of {units:,} new units exceeds {bound:.2f} %.</source>
  <translation>Nenhum plano de {units:,} novas unidades supera {bound:.2f} %.</translation>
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
  <source>Layer "{name}" has no known CRS. Set it in the layer's properties, or run Assign projection on it.</source>
  <translation>A camada "{name}" não tem SRC conhecido. Defina-o nas propriedades da camada ou execute Atribuir projeção nela.</translation>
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
  <source>x and y are probably swapped, as they would fit the other way round: add swap=yes to COLUMNS, or run Swap X and Y coordinates on the layer.</source>
  <translation>x e y provavelmente estão trocados, pois se encaixariam na ordem inversa: acrescente swap=yes a COLUMNS ou execute Trocar coordenadas X e Y na camada.</translation>
</message>
<message>
  <source>Cells cannot lie in {crs}: it is in degrees, or badly distorted here. Use a local projected CRS such as the UTM zone, or let the tool build the grid.</source>
  <translation>As células não podem ficar em {crs}: ele está em graus ou é muito distorcido aqui. Use um SRC projetado local, como a zona UTM, ou deixe a ferramenta construir a grade.</translation>
</message>
<message>
  <source>A grid of {columns:,} x {rows:,} cells is too large for a migration raster: the limit is {cells:,} cells, and {side:,} a side. Use larger cells, or run Plan roadside units (rsu:plan) without that output.</source>
  <translation>Uma grade de {columns:,} x {rows:,} células é grande demais para um raster de migração: o limite é de {cells:,} células, e {side:,} por lado. Use células maiores ou execute Planejar unidades de beira de via (rsu:plan) sem essa saída.</translation>
</message>
<message>
  <source>they are of different grids</source>
  <translation>são de grades diferentes</translation>
</message>
<message>
  <source>they are of different traces, or one was edited</source>
  <translation>são de rastros diferentes, ou um deles foi editado</translation>
</message>
<message>
  <source>MIN_COUNT has blanked every cell of "{name}". Make it with a lower one.</source>
  <translation>MIN_COUNT zerou todas as células de "{name}". Refaça-o com um valor menor.</translation>
</message>
<message>
  <source>Raster "{name}" has format {found}, which is newer than this release reads ({known}). Update RSU Planner.</source>
  <translation>O raster "{name}" tem o formato {found}, mais novo que o lido por esta versão ({known}). Atualize o RSU Planner.</translation>
</message>
<message>
  <source>Raster "{name}" is not a {kind} raster as Aggregate traces writes it. Check that the two are not swapped, and use them as they were written: not clipped, warped or converted.</source>
  <translation>O raster "{name}" não é um raster {kind} como Agregar rastros o grava. Verifique se os dois não estão trocados e use-os como foram gravados: sem recortar, reprojetar nem converter.</translation>
</message>
<message>
  <source>Rasters "{density}" and "{migration}" do not belong together: {cause}. Use the two that one run wrote.</source>
  <translation>Os rasters "{density}" e "{migration}" não formam um par: {cause}. Use os dois gravados na mesma execução.</translation>
</message>
<message>
  <source>Units crossed</source>
  <translation>Unidades encontradas</translation>
</message>
<message>
  <source>{best} covers the most, {coverage:.1f} % of {vehicles:,} vehicles, where FPF covers {fpf:.1f} % and the densest cells {densest:.1f} %.</source>
  <translation>{best} tem a maior cobertura, {coverage:.1f} % de {vehicles:,} veículos, enquanto FPF cobre {fpf:.1f} % e as células mais densas, {densest:.1f} %.</translation>
</message>
<message>
  <source>For the last two columns each strategy plans on one half of the vehicles, and is then scored on the other. The fall between them is how much the plan owes to this particular sample.</source>
  <translation>Nas duas últimas colunas, cada estratégia planeja com metade dos veículos e depois é avaliada na outra. A queda entre elas mostra quanto o plano depende desta amostra específica.</translation>
</message>
<message>
  <source>Planning half</source>
  <translation>Metade de planejamento</translation>
</message>
<message>
  <source>Held-out half</source>
  <translation>Metade de teste</translation>
</message>
<message>
  <source>Upper bound</source>
  <translation>Limite superior</translation>
</message>
<message>
  <source>New units</source>
  <translation>Novas unidades</translation>
</message>
<message>
  <source>What each further unit buys</source>
  <translation>Quanto rende cada unidade a mais</translation>
</message>
<message>
  <source>Swaps and Exact are solved only for the two limits in the table. In between, their lines show the first units of those plans, which need not be the best for that number.</source>
  <translation>Gulosa com trocas e Exata só são resolvidas para os dois limites da tabela. Entre eles, suas linhas mostram as primeiras unidades desses planos, que podem não ser as melhores para aquele número.</translation>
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
  <source>Contacts</source>
  <translation>Contatos</translation>
</message>
<message>
  <source>Vehicles per unit</source>
  <translation>Veículos por unidade</translation>
</message>
<message>
  <source>The distinct vehicles that pass each unit. The interval is that of the mean, by Student's t.</source>
  <translation>Os veículos distintos que passam por cada unidade. O intervalo é o da média, pelo t de Student.</translation>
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
  <source>Units crossed per vehicle</source>
  <translation>Unidades encontradas por veículo</translation>
</message>
<message>
  <source>The vehicles at 0 are those that the plan misses.</source>
  <translation>Os veículos em 0 são os que o plano não cobre.</translation>
</message>
<message>
  <source>Where the units stand</source>
  <translation>Onde ficam as unidades</translation>
</message>
<message>
  <source>The units, over the distinct vehicles of each zone.</source>
  <translation>As unidades, sobre os veículos distintos de cada zona.</translation>
</message>
<message>
  <source>The densest zones</source>
  <translation>As zonas mais densas</translation>
</message>
<message>
  <source>The zones with at least this share of the densest zone's vehicles. Where they lie along one road, they see the same vehicles.</source>
  <translation>As zonas com pelo menos esta parcela dos veículos da zona mais densa. Quando ficam ao longo de uma mesma via, veem os mesmos veículos.</translation>
</message>
<message>
  <source>No plan within the same limits exceeds {bound:.1f} %.</source>
  <translation>Nenhum plano dentro dos mesmos limites supera {bound:.1f} %.</translation>
</message>
<message>
  <source>One unit reaches {coverage:.1f} % of {vehicles:,} vehicles.</source>
  <translation>Uma unidade alcança {coverage:.1f} % de {vehicles:,} veículos.</translation>
</message>
<message>
  <source>{count:,} units reach {coverage:.1f} % of {vehicles:,} vehicles.</source>
  <translation>{count:,} unidades alcançam {coverage:.1f} % de {vehicles:,} veículos.</translation>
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
  <source>The units</source>
  <translation>As unidades</translation>
</message>
<message>
  <source>A contact is one unbroken stay of a vehicle in a unit's zone. It is a first contact if the vehicle has met no unit before on its way.</source>
  <translation>Um contato é uma permanência ininterrupta de um veículo na zona de uma unidade. É um primeiro contato se o veículo ainda não encontrou nenhuma unidade no caminho.</translation>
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
  <source>Parameter</source>
  <translation>Parâmetro</translation>
</message>
<message>
  <source>Value</source>
  <translation>Valor</translation>
</message>
<message>
  <source>Log</source>
  <translation>Log</translation>
</message>
<message>
  <source>yes</source>
  <translation>sim</translation>
</message>
<message>
  <source>no</source>
  <translation>não</translation>
</message>
<message>
  <source>data frame</source>
  <translation>data frame</translation>
</message>
<message>
  <source>Window by window</source>
  <translation>Janela a janela</translation>
</message>
<message>
  <source>Each layout is planned from the window before, and scored on its own. Staying put means keeping the previous window's layout.</source>
  <translation>Cada disposição é planejada a partir da janela anterior e avaliada na própria janela. Ficarem paradas significa que as unidades mantêm a disposição da janela anterior.</translation>
</message>
<message>
  <source>Moving</source>
  <translation>Em movimento</translation>
</message>
<message>
  <source>Staying put</source>
  <translation>Paradas</translation>
</message>
<message>
  <source>Every position and move, over the distinct vehicles of the whole period.</source>
  <translation>Todas as posições e deslocamentos, sobre os veículos distintos de todo o período.</translation>
</message>
<message>
  <source>The mobile units reach {coverage:.1f} % of a window's vehicles on average. Moving changes that by {gain:+.1f} points against staying put.</source>
  <translation>As unidades móveis alcançam, em média, {coverage:.1f} % dos veículos de uma janela. Os deslocamentos alteram isso em {gain:+.1f} pontos em relação a ficarem paradas.</translation>
</message>
<message>
  <source>Roads read: {read:,}; used: {used:,}; empty or of no length: {skipped:,}.</source>
  <translation>Vias lidas: {read:,}; usadas: {used:,}; vazias ou sem comprimento: {skipped:,}.</translation>
</message>
<message>
  <source>An invented town, made by RSU Planner.</source>
  <translation>Uma cidade fictícia, criada pelo RSU Planner.</translation>
</message>
<message>
  <source>{parameter} is {value}. Give a number above {low}.</source>
  <translation>{parameter} é {value}. Informe um número maior que {low}.</translation>
</message>
<message>
  <source>The most is {high:,}.</source>
  <translation>O máximo é {high:,}.</translation>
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
  <source>BUDGET needs costs. Give SITES, and their COST_FIELD.</source>
  <translation>BUDGET requer custos. Informe SITES e o seu COST_FIELD.</translation>
</message>
<message>
  <source>A geometry is damaged or curved. Run Fix geometries or Segmentize on the layer.</source>
  <translation>Uma geometria está danificada ou é curva. Execute Corrigir geometrias ou Segmentar na camada.</translation>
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
  <source>Sites: {count:,}, identified by {field}.</source>
  <translation>Locais: {count:,}, identificados por {field}.</translation>
</message>
<message>
  <source>their row number</source>
  <translation>seu número de linha</translation>
</message>
<message>
  <source>Points of "{name}" with no range of their own: {count:,}. They get {range:g} m.</source>
  <translation>Pontos de "{name}" sem alcance próprio: {count:,}. Recebem {range:g} m.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it cannot identify the sites. Choose another SITE_ID_FIELD.</source>
  <translation>O campo "{field}" de "{name}" está vazio ou repete um valor na feição {row}, então não pode identificar os locais. Escolha outro SITE_ID_FIELD.</translation>
</message>
<message>
  <source>Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and up to {limit:,}.</source>
  <translation>O campo "{field}" de "{name}" contém o alcance {value:g}. Informe metros acima de 0 e até {limit:,}.</translation>
</message>
<message>
  <source>The temporary folder "{folder}" cannot take the traces: {cause}. They need about 60 bytes a fix. Free some space, or set TMPDIR to another folder.</source>
  <translation>A pasta temporária "{folder}" não pode receber os rastros: {cause}. Eles ocupam cerca de 60 bytes por posição. Libere espaço ou defina TMPDIR como outra pasta.</translation>
</message>
<message>
  <source>"{path}" is also an input or another output. Choose another file.</source>
  <translation>"{path}" também é uma entrada ou outra saída. Escolha outro arquivo.</translation>
</message>
<message>
  <source>Cannot write "{name}": {cause}. Check that the folder is writable and has room, and that no program has the file open. No earlier file was changed.</source>
  <translation>Não é possível gravar "{name}": {cause}. Verifique se a pasta permite gravação e tem espaço, e se nenhum programa está com o arquivo aberto. Nenhum arquivo anterior foi alterado.</translation>
</message>
<message>
  <source>The solver failed: {cause}. Try larger cells, or Greedy with swaps.</source>
  <translation>O otimizador falhou: {cause}. Tente células maiores ou Gulosa com trocas.</translation>
</message>
<message>
  <source>To fill along roads, give ROADS.</source>
  <translation>Para preencher ao longo das vias, informe ROADS.</translation>
</message>
<message>
  <source>Vehicles counted: {counted:,}; never in the study area: {away:,}. Fixes beyond its outline: {outside:,}. Visits: {visits:,}.</source>
  <translation>Veículos contados: {counted:,}; nunca na área de estudo: {away:,}. Posições fora do seu contorno: {outside:,}. Visitas: {visits:,}.</translation>
</message>
<message>
  <source>Rasters are of cells, not of SITES. Aggregate traces writes SITE_COUNTS and FLOWS for sites.</source>
  <translation>Rasters são de células, não de SITES. Para locais, Agregar rastros grava SITE_COUNTS e FLOWS.</translation>
</message>
<message>
  <source>Zones with traffic: {count:,}; with fewer than {limit} vehicles: {few:,}; blanked by MIN_COUNT: {blanked:,}.</source>
  <translation>Zonas com tráfego: {count:,}; com menos de {limit} veículos: {few:,}; zeradas por MIN_COUNT: {blanked:,}.</translation>
</message>
<message>
  <source>The flows of a zone with few vehicles show where those vehicles drove. Raise MIN_COUNT before you hand the outputs on.</source>
  <translation>Os fluxos de uma zona com poucos veículos mostram por onde eles passaram. Aumente MIN_COUNT antes de repassar as saídas.</translation>
</message>
<message>
  <source>A grid is laid over roads. Give ROADS.</source>
  <translation>A grade é construída sobre vias. Informe ROADS.</translation>
</message>
<message>
  <source>Ranks repeat in "{name}". If it holds several plans, filter it to one.</source>
  <translation>Há valores de ordem repetidos em "{name}". Se a camada contém vários planos, filtre-a para um só.</translation>
</message>
<message>
  <source>Units: {count:,}; vehicles covered: {covered:,.0f} = {coverage:.2f} %.</source>
  <translation>Unidades: {count:,}; veículos cobertos: {covered:,.0f} = {coverage:.2f} %.</translation>
</message>
<message>
  <source>The traces have no times, so every duration is NULL.</source>
  <translation>Os rastros não têm horários, então todas as durações são NULL.</translation>
</message>
<message>
  <source>Give exactly one of PLACE, EXTENT and OSM_FILE.</source>
  <translation>Informe exatamente um entre PLACE, EXTENT e OSM_FILE.</translation>
</message>
<message>
  <source>EXTENT is "{extent}". Give west,east,south,north in degrees, or say its CRS in QGIS.</source>
  <translation>EXTENT é "{extent}". Informe oeste,leste,sul,norte em graus ou indique o SRC no QGIS.</translation>
</message>
<message>
  <source>The strategy "{strategy}" must see each vehicle, and aggregates do not show them. Choose FPF, FPF+ or Densest cells, or run Plan roadside units (rsu:plan) on the traces.</source>
  <translation>A estratégia "{strategy}" precisa ver cada veículo, e os agregados não os mostram. Escolha FPF, FPF+ ou Células mais densas, ou execute Planejar unidades de beira de via (rsu:plan) com os rastros.</translation>
</message>
<message>
  <source>The coverage is certain to be at least {floor:.2f} %.</source>
  <translation>A cobertura garantida é de pelo menos {floor:.2f} %.</translation>
</message>
<message>
  <source>A flow table is between sites. Give SITES.</source>
  <translation>Uma tabela de fluxos relaciona locais. Informe SITES.</translation>
</message>
<message>
  <source>Windows scored: {count:,}; moves: {moves:,}; coverage: {coverage:.2f} %.</source>
  <translation>Janelas avaliadas: {count:,}; deslocamentos: {moves:,}; cobertura: {coverage:.2f} %.</translation>
</message>
<message>
  <source>Not every layout is proven to be the best. The windows share the TIME_LIMIT.</source>
  <translation>Nem toda disposição é comprovadamente a melhor. As janelas dividem o TIME_LIMIT.</translation>
</message>
<message>
  <source>There are more bases than units. The first {count:,} are used.</source>
  <translation>Há mais bases que unidades. São usadas as primeiras {count:,}.</translation>
</message>
<message>
  <source>Bases outside the study area: {count:,}. Check that AUTONOMY lets their units in.</source>
  <translation>Bases fora da área de estudo: {count:,}. Verifique se AUTONOMY permite que suas unidades entrem nela.</translation>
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
  <source>"{name}" has the vehicle id {value}, a long number that has been rounded, so vehicles cannot be told apart. Export the data again with the ids as text.</source>
  <translation>"{name}" tem o id de veículo {value}, um número longo que foi arredondado, então não é possível distinguir os veículos. Exporte os dados de novo com os ids como texto.</translation>
</message>
<message>
  <source>Lines above the table, not read: {count}.</source>
  <translation>Linhas acima da tabela, não lidas: {count}.</translation>
</message>
<message>
  <source>it is not text, nor in a known format</source>
  <translation>não é texto nem está em um formato conhecido</translation>
</message>
<message>
  <source>File "{name}" has a line of more than {limit} MB. Check that it is a table.</source>
  <translation>O arquivo "{name}" tem uma linha de mais de {limit} MB. Verifique se é uma tabela.</translation>
</message>
<message>
  <source>it has a header and no rows</source>
  <translation>tem cabeçalho, mas nenhuma linha</translation>
</message>
<message>
  <source>it is not a table of positions</source>
  <translation>não é uma tabela de posições</translation>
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
  <source>more fields than the header has</source>
  <translation>mais campos que o cabeçalho</translation>
</message>
<message>
  <source>File "{name}" cannot be read: {cause}. It may be damaged, cut short or locked: copy or export it again, or move it out of the folder.</source>
  <translation>Não é possível ler o arquivo "{name}": {cause}. Ele pode estar danificado, truncado ou bloqueado: copie-o ou exporte-o de novo, ou tire-o da pasta.</translation>
</message>
<message>
  <source>File "{name}" unpacks to more than {ratio} times its size, which real traces do not. If you trust it, unpack it yourself first.</source>
  <translation>O arquivo "{name}", descompactado, tem mais de {ratio} vezes o seu tamanho, o que não ocorre com rastros reais. Se confia nele, descompacte-o antes.</translation>
</message>
<message>
  <source>TRACE_FILES "{where}" names no file. Give a file, a folder that has files, or a pattern such as traces/*.csv.</source>
  <translation>TRACE_FILES "{where}" não indica nenhum arquivo. Informe um arquivo, uma pasta com arquivos ou um padrão como traces/*.csv.</translation>
</message>
<message>
  <source>it is XML, but neither GPX nor SUMO floating car data</source>
  <translation>é XML, mas não é GPX nem floating car data do SUMO</translation>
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
  <source>waypoint or route point, not part of a track</source>
  <translation>waypoint ou ponto de rota, fora de uma trilha</translation>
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
  <source>"{name}" gives the hemisphere in column "{column}". Make southern and western degrees negative.</source>
  <translation>"{name}" indica o hemisfério na coluna "{column}". Torne negativos os graus sul e oeste.</translation>
</message>
<message>
  <source>Several columns hold dates (date=none takes none)</source>
  <translation>Várias colunas contêm datas (date=none não usa nenhuma)</translation>
</message>
<message>
  <source>The column that holds the time is not clear (time=none takes the rows in their order)</source>
  <translation>Não está claro qual coluna contém o horário (time=none usa as linhas na ordem em que estão)</translation>
</message>
<message>
  <source>The column that names the vehicle is not clear (id=file makes each file one vehicle)</source>
  <translation>Não está claro qual coluna identifica o veículo (id=file faz de cada arquivo um veículo)</translation>
</message>
<message>
  <source>Two columns are named "{name}"</source>
  <translation>Duas colunas se chamam "{name}"</translation>
</message>
<message>
  <source>{cause} in "{name}". Set COLUMNS, for example {example}, or for a layer ID_FIELD and TIME_FIELD. The columns are: {columns}.</source>
  <translation>{cause} em "{name}". Defina COLUMNS, por exemplo {example}, ou, para uma camada, ID_FIELD e TIME_FIELD. As colunas são: {columns}.</translation>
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
  <source>Reading Parquet</source>
  <translation>A leitura de Parquet</translation>
</message>
<message>
  <source>its geometry is neither WKB nor points</source>
  <translation>sua geometria não é WKB nem pontos</translation>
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
  <source>No file of "{name}" holds traces. Choose other files.</source>
  <translation>Nenhum arquivo de "{name}" contém rastros. Escolha outros arquivos.</translation>
</message>
<message>
  <source>Files read: {read:,} of {found:,}.</source>
  <translation>Arquivos lidos: {read:,} de {found:,}.</translation>
</message>
<message>
  <source>"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check any filter or selection.</source>
  <translation>"{name}" não contém rastros: {reason}. Escolha uma camada ou arquivo com posições e verifique os filtros e a seleção.</translation>
</message>
<message>
  <source>Skipped "{name}": {reason}.</source>
  <translation>"{name}" ignorado: {reason}.</translation>
</message>
<message>
  <source>Of "{first}" and "{name}", only one has times, or only one a known CRS. Set TRACE_CRS, or narrow TRACE_FILES with a pattern such as *.csv.</source>
  <translation>Entre "{first}" e "{name}", só um tem horários, ou só um tem SRC conhecido. Defina TRACE_CRS ou restrinja TRACE_FILES com um padrão como *.csv.</translation>
</message>
<message>
  <source>If this file holds no traces, leave it out with a pattern such as *.csv.</source>
  <translation>Se este arquivo não contém rastros, deixe-o de fora com um padrão como *.csv.</translation>
</message>
<message>
  <source>Columns: {columns}</source>
  <translation>Colunas: {columns}</translation>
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
  <source>Dates are read day first.</source>
  <translation>As datas são lidas com o dia primeiro.</translation>
</message>
<message>
  <source>Dates are read month first.</source>
  <translation>As datas são lidas com o mês primeiro.</translation>
</message>
<message>
  <source>{what} cannot work on these traces, which have no times. Use traces that do.</source>
  <translation>{what} não funciona com estes rastros, que não têm horários. Use rastros que os tenham.</translation>
</message>
<message>
  <source>COLUMNS holds "{entry}". Write it as id=taxi,time=ts,x=lon,y=lat, by name or by position from 1, with each of these at most once: {roles}.</source>
  <translation>COLUMNS contém "{entry}". Escreva como id=taxi,time=ts,x=lon,y=lat, por nome ou por número a partir de 1, com cada um destes no máximo uma vez: {roles}.</translation>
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
  <source>Give the traces either as a layer (TRACES) or as files (TRACE_FILES).</source>
  <translation>Informe os rastros ou como camada (TRACES) ou como arquivos (TRACE_FILES).</translation>
</message>
<message>
  <source>pedestrian or container, not a vehicle</source>
  <translation>pedestre ou contêiner, não um veículo</translation>
</message>
<message>
  <source>time step with no vehicle</source>
  <translation>passo de tempo sem veículo</translation>
</message>
<message>
  <source>SUMO_NET "{name}" has no location element. Give the .net.xml file.</source>
  <translation>SUMO_NET "{name}" não tem o elemento location. Informe o arquivo .net.xml.</translation>
</message>
<message>
  <source>SUMO floating car data, in degrees: WGS 84 is assumed.</source>
  <translation>Floating car data do SUMO, em graus: presume-se WGS 84.</translation>
</message>
<message>
  <source>SUMO floating car data, in network coordinates, which SUMO_NET places on the map.</source>
  <translation>Floating car data do SUMO, em coordenadas de rede, que SUMO_NET situa no mapa.</translation>
</message>
<message>
  <source>The value "{value}..." is too long for an id, a time or a coordinate: the limit is {limit} bytes. Check that the right columns are named, and that every quote is closed.</source>
  <translation>O valor "{value}..." é longo demais para um id, um horário ou uma coordenada: o limite é de {limit} bytes. Verifique se as colunas certas foram indicadas e se todas as aspas estão fechadas.</translation>
</message>
<message>
  <source>TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of numbers: s, ms, us, ns, min, h or days.</source>
  <translation>TIME_FORMAT "{format}" não foi entendido. Escreva-o como %d/%m/%Y %H:%M:%S, com cada um de %Y %y %m %b %d %H %I %M %S %f %p %z no máximo uma vez; ou informe a unidade dos números: s, ms, us, ns, min, h ou days.</translation>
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
  <source>Reading xlsx</source>
  <translation>A leitura de xlsx</translation>
</message>
<message>
  <source>Of the {count} sheets of "{name}", only "{sheet}" is read. To read others, save each as a file.</source>
  <translation>Das {count} planilhas de "{name}", só "{sheet}" é lida. Para ler outras, salve cada uma como um arquivo.</translation>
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
  <source>Check the CRS of both, and that they are of the same place.</source>
  <translation>Verifique o SRC de ambos e se são do mesmo lugar.</translation>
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
  <source>As degrees, the fixes lie on the area: WGS 84 is assumed.</source>
  <translation>Lidas como graus, as posições caem na área: presume-se WGS 84.</translation>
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
  <translation>A área não tem SRC conhecido, e os rastros estão em {crs}. Defina o SRC nas propriedades das camadas da área ou execute Atribuir projeção nelas.</translation>
</message>
<message>
  <source>{strategy}. New units: {count:,}; vehicles covered: {covered:,.0f}{share} ({basis}).</source>
  <translation>{strategy}. Novas unidades: {count:,}; veículos cobertos: {covered:,.0f}{share} ({basis}).</translation>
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
  <source>TARGET is judged on an estimate. Evaluate the plan on traces to be sure.</source>
  <translation>TARGET é verificado com base em uma estimativa. Avalie o plano com rastros para ter certeza.</translation>
</message>
<message>
  <source>The TARGET of {target:g} % is not reached.</source>
  <translation>O TARGET de {target:g} % não foi atingido.</translation>
</message>
<message>
  <source>EXCLUDE bars every zone that has traffic.</source>
  <translation>EXCLUDE veta todas as zonas com tráfego.</translation>
</message>
<message>
  <source>No site can be had within the BUDGET.</source>
  <translation>Nenhum local cabe no BUDGET.</translation>
</message>
<message>
  <source>Units placed: only {count:,}. By this strategy, no further zone adds a vehicle.</source>
  <translation>Unidades posicionadas: apenas {count:,}. Por esta estratégia, nenhuma outra zona acrescenta veículos.</translation>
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
  <source>The traces span {count:,} windows, and the limit is {limit:,}. Set START and END, or a longer WINDOW.</source>
  <translation>Os rastros abrangem {count:,} janelas, e o limite é {limit:,}. Defina START e END, ou um WINDOW maior.</translation>
</message>
<message>
  <source>The traces lie within one WINDOW, and each layout is planned from the window before. Use a shorter one.</source>
  <translation>Os rastros cabem em um só WINDOW, e cada disposição é planejada a partir da janela anterior. Use uma janela mais curta.</translation>
</message>
</context>
</TS>
